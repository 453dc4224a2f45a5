// Writes docs/reference/api.md from package.json and the source. `npm run generate` runs it.
import { read, templatedNames } from '../schemes.js'
import { exportsOf } from './exports.js'

const INTRODUCTION = `# API reference

This page is generated from the source. All records and lists are read-only, so the signatures leave
out \`readonly\`. \`Either\`, \`Option\`, \`TaskEither\`, \`Ordering\`, \`Eq\`, \`Ord\` and \`Show\` are the types
of fp-ts, and \`t\` is io-ts. A type that extends \`Brand\` can be made only by this package.

An example shows one call, and its comment gives the result. In it, a name such as \`version\` stands
for a value that you have parsed. [Terms](terms.md) explains the words that are used here.`

/** The guides for each import path, other than that of a single scheme. */
const GUIDES = {
  './version': ['parsing'],
  './registry': ['registry'],
  './parse': ['parsing', 'building', 'extracting'],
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

const entryOf = ({ signature, comment, fields = [], examples = [] }) =>
  [
    `\`${signature}\`${comment ? `\\\n${comment}` : ''}`,
    fields.map((field) => `- \`${field.name}\`: ${field.comment}`).join('\n'),
    examples.length > 0 ? ['```js', ...examples, '```'].join('\n') : '',
  ]
    .filter(Boolean)
    .join('\n\n')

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
      `The names are ${codeList(['npm', ...templatedNames])}. Each scheme exports the types \`Version\` and \`Range\`. For these it has ${codeList(common)}, which are called like those of the main entry point, except that \`format\` takes no options, and only npm's \`parseRange\` does. These are the parts of each scheme's versions:`,
      versions,
    ),
    sectionOf(
      'version-parser-ts/schemes/npm',
      'Besides what every scheme has, the npm scheme exports the following.',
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
      `The main entry point exports all of ${codeList(parts.map((path) => path.slice(1)))}. Import each of the other paths on its own. \`/package.json\` can be imported too.`,
      onlyInMain,
    ),
    ...others.map((path) => sectionOf(titleOf(path), guidesOf(path), exported.get(path))),
    ...schemeSections(exported),
    sectionOf(
      'Types that are not exported',
      'The signatures above mention these types, which you cannot import by name.',
      helpers,
    ),
  ]
  return { 'docs/reference/api.md': sections.join('\n\n') }
}
