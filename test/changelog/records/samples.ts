import { parseGitTag } from '../../../src/index.js'
import { value } from '../../helpers.js'
import { read } from '../read.js'

export const releaseWith = (body) => read(`## 1.0\n${body}`).releases[0]

export const changelogOf = (versions) =>
  read(
    versions
      .split(' ')
      .map((version) => `# ${version}`)
      .join('\n'),
  )

export const logOf = (...headings) =>
  headings.map((heading) => `## ${heading}\n- in ${heading}\n`).join('')

export const PACKAGES = read(
  logOf('a@2.0', '@x/b@2.0', 'a@2.0-rc2', '@x/b@2.0-rc3', 'a@2.0-rc1', '1.0'),
)

export const tag = (text) => value(parseGitTag(text))

export const originalsOf = (releases) => releases.map(({ version }) => version.original)

export const pendingIn = (text) => read(text).releases.map(({ pending }) => pending)
