// Writes docs/api.md from package.json and the source. `npm run generate` runs it.
import { dirname } from 'node:path/posix'
import { read, templatedNames } from '../schemes.js'
import { exportsOf } from './exports.js'
import { guideFor } from './guides.js'

const INTRODUCTION = `# API reference

This page lists every import path and every export. It is generated from the source by
\`npm run generate\`. All records and lists are read-only, so the signatures leave out \`readonly\`.
\`Either\`, \`Option\`, \`TaskEither\`, \`Ordering\`, \`Eq\`, \`Ord\` and \`Show\` are the types of fp-ts, and \`t\`
is io-ts. A type that extends \`Brand\` can be made only by this package, and the versions and ranges of
every scheme have the text that was parsed as \`original\`.`

const titleOf = (path) => `version-parser-ts${path.slice(1)}`

const linkTo = (path) => `[\`${titleOf(path)}\`](#${titleOf(path).replaceAll('/', '')})`

const entryOf = ({ signature, sentence, file }) =>
  `- \`${signature}\`\\\n  ${sentence} [Guide](${guideFor(file)})`

const byKindAndName = (a, b) => a.isType - b.isType || a.name.localeCompare(b.name, 'en')

const sectionOf = (title, lead, entries) =>
  [`## ${title}`, lead, entries.toSorted(byKindAndName).map(entryOf).join('\n')].join('\n\n')

const isAmong = (entries) => (entry) => entries.some((other) => entryOf(other) === entryOf(entry))

/** The text of the page by its path, before Prettier. */
export const apiFiles = () => {
  const manifest = read('package.json')
  const paths = Object.keys(manifest.exports).filter((path) => manifest.exports[path].import)
  const { exported, helpers } = exportsOf(paths)
  const others = paths.filter((path) => path !== '.')

  const parts = others.filter((path) => exported.get(path).every(isAmong(exported.get('.'))))
  const onlyInMain = exported
    .get('.')
    .filter((entry) => !parts.some((path) => isAmong(exported.get(path))(entry)))

  const alike = templatedNames.map((name) => `./schemes/${name}`)
  const shared = exported
    .get(alike[0])
    .filter((entry) => alike.every((path) => isAmong(exported.get(path))(entry)))

  const sectionFor = (path) => {
    if (!alike.includes(path)) return sectionOf(titleOf(path), '', exported.get(path))
    const lead =
      'It has these, and the [exports that the schemes share](#exports-that-the-schemes-share).'
    const own = exported.get(path).filter((entry) => !isAmong(shared)(entry))
    return sectionOf(titleOf(path), lead, own)
  }

  const listOf = (list) => list.map((path) => `- ${linkTo(path)}`).join('\n')
  const sections = [
    INTRODUCTION,
    sectionOf(
      titleOf('.'),
      `The main entry point exports everything from the following paths, so you rarely need them:\n\n${listOf(parts)}`,
      onlyInMain,
    ),
    `These paths have to be imported on their own:\n\n${listOf(others.filter((path) => !parts.includes(path)))}`,
    '`version-parser-ts/package.json` can be imported too.',
    ...others.map(sectionFor),
    sectionOf(
      'Exports that the schemes share',
      'Each scheme has these, for its own `Version` and `Range`. Those of npm are listed in its section.',
      shared,
    ),
    '## Types that are not exported',
    'The signatures above name these, which you cannot import. Each is followed by its folder.',
    helpers
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'))
      .map(({ signature, file }) => `- \`${signature}\` (${dirname(file)})`)
      .join('\n'),
  ]
  return { 'docs/api.md': sections.join('\n\n') }
}
