// Writes docs/reference/api.md from package.json and the source. `npm run generate` runs it.
import { read, templatedNames } from '../schemes.js'
import { exportsOf } from './exports.js'

const INTRODUCTION = `# API reference

This page is generated from the source. All records and lists are read-only, so the signatures leave
out \`readonly\`. \`Either\`, \`Option\`, \`TaskEither\`, \`Ordering\`, \`Eq\`, \`Ord\` and \`Show\` are the types
of fp-ts, and \`t\` is io-ts. A type that extends \`Brand\` can be made only by this package. A function
without a sentence is [its namesake for another registry](terms.md#with-and-by).`

/** The guides for each import path, other than that of a single scheme. */
const GUIDES = {
  './version': ['parsing'],
  './registry': ['registry'],
  './parse': ['parsing', 'extracting'],
  './normalize': ['formatting'],
  './compare': ['order'],
  './build-number': ['build-numbers'],
  './range': ['ranges'],
  './bump': ['bumping'],
  './update': ['updates'],
  './audit': ['audit'],
  './codec': ['codecs'],
  './schemes': ['schemes', 'advisories'],
  './osv': ['advisories'],
  './changelog': ['changelogs', 'releasing'],
  './node': ['changelogs', 'releasing'],
}

const titleOf = (path) => `version-parser-ts${path.slice(1)}`

const guidesOf = (path) => {
  if (!GUIDES[path]) throw new Error(`${path} has no guide. Add one to scripts/api/page.js.`)
  return `See ${GUIDES[path].map((name) => `[${name}](../${name}.md)`).join(' and ')}.`
}

/** The introduction says this once for all such functions. */
const FOR_A_REGISTRY =
  /^Gives a (?:codec like )?`\w+` (?:that knows the tags of|for) another registry\.$/

const entryOf = ({ signature, sentence }) =>
  `\`${signature}\`${sentence && !FOR_A_REGISTRY.test(sentence) ? `\\\n${sentence}` : ''}`

const byKindAndName = (a, b) => a.isType - b.isType || a.name.localeCompare(b.name, 'en')

const sectionOf = (title, lead, entries) =>
  [`## ${title}`, lead, entries.toSorted(byKindAndName).map(entryOf).join('\n\n')].join('\n\n')

const isAmong = (entries) => (entry) => entries.some((other) => entryOf(other) === entryOf(entry))

const codeList = (names) => names.map((name) => `\`${name}\``).join(', ')

/** One section for what all schemes have, and one for what npm adds. */
const schemeSections = (exported) => {
  const all = templatedNames.map((name) => exported.get(`./schemes/${name}`))
  const npm = exported.get('./schemes/npm')
  const common = all[0].filter(({ isType }) => !isType).map(({ name }) => name)
  const versions = all.flat().filter(({ name }) => name === 'Version')
  return [
    sectionOf(
      'version-parser-ts/schemes/NAME',
      `The names are ${codeList(['npm', ...templatedNames])}. Each scheme exports the types \`Version\` and \`Range\`. For these it has ${codeList(common)}, with the signatures of the main entry point. These are the parts of their versions:`,
      versions.map((entry) => ({ ...entry, sentence: undefined })),
    ),
    sectionOf(
      'version-parser-ts/schemes/npm',
      'It has these too, and options for `parseRange`.',
      npm.filter(({ name }) => name === 'parseRange' || !common.includes(name)),
    ),
  ]
}

/** The text of the page by its path, before Prettier. */
export const apiFiles = () => {
  const manifest = read('package.json')
  const paths = Object.keys(manifest.exports).filter((path) => manifest.exports[path].import)
  const { exported, helpers } = exportsOf(paths)
  const others = paths.filter((path) => path !== '.' && !path.startsWith('./schemes/'))

  const parts = others.filter((path) => exported.get(path).every(isAmong(exported.get('.'))))
  const onlyInMain = exported
    .get('.')
    .filter((entry) => !parts.some((path) => isAmong(exported.get(path))(entry)))

  const sections = [
    INTRODUCTION,
    sectionOf(
      titleOf('.'),
      `The main entry point exports all of ${codeList(parts.map((path) => path.slice(1)))}. The other paths have to be imported on their own, as \`/package.json\` can be.`,
      onlyInMain,
    ),
    ...others.map((path) => sectionOf(titleOf(path), guidesOf(path), exported.get(path))),
    ...schemeSections(exported),
    sectionOf('Types that are not exported', 'The signatures above name these.', helpers),
  ]
  return { 'docs/reference/api.md': sections.join('\n\n') }
}
