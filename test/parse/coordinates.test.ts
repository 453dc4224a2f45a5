import fc from 'fast-check'
import { expect, test } from 'vitest'
import { extract } from '../../src/index.js'
import { extractWithScheme, schemeFor } from '../../src/schemes/index.js'
import { value } from '../helpers.js'
import { nearVersion, schemes } from '../schemes/schemes.js'

test.each([
  ['java-17-openjdk-17.0.9.0.9-2.el9.x86_64', '17.0.9.0.9-2.el9'],
  ['389-ds-base-2.4.5-3.el9', '2.4.5-3.el9'],
  ['1:openssl-3.0.7-25.el9.aarch64', '1:3.0.7-25.el9'],
  ['https://example.com/9.3/tzdata-2024a-1.el9.noarch.rpm?x=1', '2024a-1.el9'],
  ['less-590-2.src.rpm', '590-2'],
  ['5.14.0-70.el9_0.x86_64', '5.14.0-70.el9_0'],
  ['tool-1.2.3-linux.x86_64', '1.2.3'],
  ['python3.11-3.11.4.x86_64.rpm', '3.11.4'],
  ['openssl.x86_64    1:3.0.7-25.el9    @baseos', '1:3.0.7-25.el9'],
  ['pool/main/libpng1.6-16_1.6.39-2%2Bb1_arm64.deb', '1.6.39-2+b1'],
  ['less_590-2.dsc', '590-2'],
  ['libsdl1.2_590.orig.tar.gz', '590'],
  ['tool_1.2.3_linux_amd64.deb', '1.2.3'],
  [
    '||/ Name  Version\n+++-====\nii  libc6:amd64  2.36-9+deb12u4 amd64  GNU C Library',
    '2.36-9+deb12u4',
  ],
  ['rc  python3.11  20230311 all  Old', '20230311'],
  ['less/stable,now 590-2.1 amd64 [installed]', '590-2.1'],
  ['it needs 5 or 1.2', '1.2'],
  ['[INFO] +- io.netty:netty-tcnative:jar:linux-x86_64:2.0.61.Final:compile', '2.0.61.Final'],
  ["implementation 'org.scala:library_2.13:21:sources@jar'", '21'],
  ['spark-core_2.12:3.5.0', '3.5.0'],
  ['dist/zope.interface-6.1+cpu-1a-cp312-abi3-manylinux_2_17_x86_64.whl', '6.1+cpu'],
  ['oslo.i18n[a, b] == 1!6.2.0rc1 \\', '1!6.2.0rc1'],
  ['backports.zoneinfo (==2)', '2'],
  ['libpython3.11=3.11.2-6', '3.11.2-6'],
  ['pkg:npm/%40scope/vue-2.7@1.0.0-rc.1#lib/1.2', '1.0.0-rc.1'],
  ['pkg:rpm/redhat/openssl@3.0.7-25.el9?epoch=1&distro=rhel-9.3', '1:3.0.7-25.el9'],
  ['pkg:oci/app@sha256%3A4e2b1234?tag=1.4', '1.4'],
  ['pkg:rpm/x/tool@2.0-1?vendor=Red Hat, Inc. (US)&Epoch=1', '1:2.0-1'],
  ['pkg:rpm/x/tool@2.0-1?epoch=(none)', '2.0-1'],
  ['pkg:rpm/x/a@2.0-1?arch=src pkg:rpm/x/b@3.0-1?arch=src&epoch=1', '2.0-1'],
  ['  "purl": "pkg:rpm/x/tool@2.0-1?checksum=md5:ab,sha1:cd&epoch=1",', '1:2.0-1'],
  ['See the tool (pkg:npm/tool@1.2.3).', '1.2.3'],
  ['pkg:npm/tool@1.2.3,MIT', '1.2.3'],
  ['pkg:npm/tool@1.2.3?epoch=1&note=;os.name', '1.2.3'],
  ['pkg:gem/tool@1.2.3-java', '1.2.3'],
  ['pkg:gem/tool@1.2.3-javascript', '1.2.3-javascript'],
  ['cache/rails-2fa-1.2.3.rc1-powerpc-darwin-9.gem', '1.2.3.rc1'],
  ['tool 1.2 with org.x:lib:3.0', '1.2'],
  ['4e2b1c3\trefs/tags/v1.0^{}', '1.0'],
  ['v1.0^2', '1.0'],
  ['md5-2.3.0.tgz', '2.3.0'],
  ['app-1.0.0-sha-abc1234', '1.0.0-sha-abc1234'],
])('the version of %j is %s', (text, version) =>
  expect(extract(text).right?.original).toBe(version),
)

test.each([
  'pkg:deb/debian/curl?distro=debian-12.5',
  'pkg:npm/@scope/vue-2.7',
  'pkg:github/owner/tool@244fd47e07d1',
  'pkg:rpm/x/tool@2.0-1?epoch=one',
  'pywin32>=306; python_version >= "3.8"',
  'un  python2.7  <none>  <none>',
  'org.apache.spark:spark-core_2.12:jar:LATEST',
  'sha256:12345678',
  'sha512-q1/v2AbCdEfGhIjKlMnOpQrStUv==',
  'build_1_4e2b',
  'port=80',
])('%j holds no version', (text) => expect(extract(text).left?._tag).toBe('NoVersionNumber'))

test.each([
  ['rpm', 'vim-2:9.0^git1-1.fc39.x86_64', '2:9.0^git1-1.fc39'],
  ['rpm', 'refs/tags/v1.0^git1', '1.0^git1'],
  ['debian', '590-2.1~deb12u2', '590-2.1~deb12u2'],
  ['debian', '7zip-19.00', '19.00'],
  ['maven', 'org.springframework.cloud:bom:Hoxton.SR1', 'Hoxton.SR1'],
  ['maven', 'v2', '2'],
  ['pypi', 'x==1.0.202401011200001234567', '1.0.202401011200001234567'],
  ['cargo', 'v1.2.3^{}', '1.2.3'],
  ['alpine', 'openssl-3.1.4_p1-r5.apk', '3.1.4_p1-r5'],
  ['rubygems', '1.2.3.gem', '1.2.3'],
  ['rubygems', '    nokogiri (1.15.4-java)', '1.15.4'],
  ['rubygems', 'nokogiri (1.15.4-x64-mingw-ucrt)', '1.15.4'],
  ['rubygems', '1.15.4.rc1-x86_64-linux-musl', '1.15.4.rc1'],
  ['rubygems', '1.15.4-universal-darwin-22', '1.15.4'],
  ['maven', '1.15.4-java', '1.15.4-java'],
  ['maven', 'pkg:maven/g/a@1.0%ff', '1.0%ff'],
  ['npm', 'app 1.2', undefined],
])('%s finds in %j the version %s', (name, text, version) =>
  expect(extractWithScheme(schemes[name])(text).right?.original).toBe(version),
)

const URL_TYPES = { debian: 'deb', rubygems: 'gem', alpine: 'apk' }

const qualifiers = fc.dictionary(
  fc.constantFrom('arch', 'checksum', 'tag', 'distro', 'x_epoch', 'repository_url'),
  fc.oneof(
    fc.string({ unit: 'grapheme' }),
    fc.constantFrom('a,b', '&epoch=9', 'x@2', 'v==1', '^{}'),
  ),
)

/** Tools differ in what they escape beyond the characters that separate the parts. */
const encoded = (text, isSparing) =>
  isSparing
    ? encodeURIComponent(text).replace(/%(?:3A|2B|5E)/g, decodeURIComponent)
    : encodeURIComponent(text)

test.each(Object.keys(schemes))('any %s version comes back from a package URL', (name) => {
  const { parse } = schemes[name]
  const hexadecimal = fc.stringMatching(/^\d{6,8}[ab]\d$/)
  const version = fc.oneof(nearVersion[name], hexadecimal).filter((text) => parse(text).right)
  fc.assert(
    fc.property(version, qualifiers, fc.boolean(), (text, pairs, isSparing) => {
      const [, epoch, rest] = (name === 'rpm' && /^([1-9]\d*):([^:]+)$/.exec(text)) || []
      const query = Object.entries({ ...pairs, ...(epoch && { epoch }) })
        .map(([key, item]) => `${key}=${encoded(item, isSparing).replaceAll('%2C', ',')}`)
        .join('&')
      const url = `pkg:${URL_TYPES[name] ?? name}/%40s/tool-2.7@${encoded(rest ?? text, isSparing)}?${query}#lib/1.2`
      expect(value(extractWithScheme(schemeFor(url).value)(url))).toEqual(value(parse(text)))
    }),
  )
})
