// Copies the heading of an earlier release (the model) with the new version, date and links. Text
// that belongs to the model alone, such as its label, is left out. Finished parts of the copy are
// hidden behind one-character stand-ins, so that later replacements cannot change them.
import { findDate } from '../../../heading/dates.js'
import { DECORATION } from '../../../heading/inline.js'
import { LEADS_TO_CHANGES, WITHDRAWN, wordsOf } from '../../../heading/vocabulary.js'
import { linksIn, type FoundLink, type HeadingLink } from '../../links/heading-links.js'
import { bareText, names, splitAtVersions } from '../../links/mentions.js'
import { written, type Written } from '../../written.js'
import { rewriteLinks } from '../links/move.js'
import { copyLink, type LinkCopy } from '../links/release-link.js'
import type { LinkSetting } from '../links/setting.js'
import { withoutFacts } from './facts.js'
import { isLabelBeforeDate, movedOn, type Model, type Wish } from './model.js'
import { makeStandIns, type StandIns } from './stand-ins.js'

/** The state of copying one heading. */
interface Copying extends StandIns {
  readonly model: Model
  readonly wish: Wish
  /** The stand-in for the new date, which is hidden as it may contain the digits of the version. */
  readonly date: string
}

/** `[YANKED]` and the like, and strikethrough markup. */
const YANKED = new RegExp(
  String.raw`[[(][*_]{0,2}(?:${WITHDRAWN})[*_]{0,2}[\])] ?|~~|</?(?:del|s|strike)>`,
  'gi',
)

/** The closing brackets, emphasis and HTML tags right after the version. */
const AROUND_VERSION = /^(?:[\])*_`]|<\/\w{1,9}>){0,9}/

const hasVersion = (text: string, { model, wish }: Copying): boolean =>
  movedOn(text, model, wish) !== text

const withDate = (text: string, { model, date }: Copying): string => {
  const old = model.outlined.heading.candidate.date?.text ?? ''
  const start = old === '' ? -1 : text.lastIndexOf(old)
  return start < 0 ? text : text.slice(0, start) + date + text.slice(start + old.length)
}

/**
 * Removes `[YANKED]`, strikethrough and decorations (images, comments and anchors). A decoration
 * that names the model's version is kept instead, with the new version.
 */
const withoutDecorations = (line: string, copying: Copying): string =>
  line
    .replace(YANKED, '')
    .replace(DECORATION, (text) =>
      hasVersion(text, copying) ? copying.hide(movedOn(text, copying.model, copying.wish)) : '',
    )

/** Removes the model's title from the text of its version link: `[1.1 - Blue Sky](…)`. */
const withoutTitle = (text: string, { model, wish, date }: Copying): string => {
  const old = model.release.version
  const pieces = splitAtVersions(text, [old], wish.registry)
  const end = pieces.findIndex((piece) => names(piece, old)) + 1
  if (end === 0) return text
  const start = pieces.slice(0, end).join('')
  return start + withoutFacts(start, text.slice(start.length), date)
}

/**
 * Whether a link is bare brackets such as `[1.1]` or `[beta]`, a real link only if it is defined.
 */
const isBrackets = ({ url, label, text }: HeadingLink): boolean =>
  url === undefined && label === text

/**
 * Whether a link is of a kind that every release has, and so is copied: a link on the version, on
 * the date, or on a word such as `Compare`.
 */
const isCopied = (link: HeadingLink, copying: Copying): boolean =>
  hasVersion(link.text, copying) ||
  (!isBrackets(link) &&
    (findDate(link.text) !== undefined || LEADS_TO_CHANGES.test(wordsOf(link.text))))

/**
 * The text and the reference label for the copy of a link. `isFirst` says that it is the first link
 * on the version.
 */
const wordsOfCopy = (
  link: HeadingLink,
  isFirst: boolean,
  copying: Copying,
): Pick<LinkCopy, 'text' | 'label'> => {
  const { model, wish, restore } = copying
  const dated = withDate(link.text, copying)
  const text = restore(movedOn(isFirst ? withoutTitle(dated, copying) : dated, model, wish))
  if (!hasVersion(link.label, copying)) return { text, label: bareText(wish.version) }
  return { text, label: link.label === link.text ? text : movedOn(link.label, model, wish) }
}

/**
 * The text to write for a link whose URL is unknown. Bare brackets stay, as they may be only a
 * style. In reStructuredText a reference without a target is an error, so its markup goes.
 */
const unlinked = (link: HeadingLink, text: string): string =>
  isBrackets(link) && !link.write('', '').endsWith('_') ? `[${text}]` : text

/**
 * Replaces the model's links with those of the new release, each hidden behind a stand-in. Links
 * that are not copied become plain text. `versionLink` is the stand-in of the version's link.
 */
const withNewLinks = (
  line: string,
  copying: Copying,
  setting: LinkSetting,
): Written<string> & { readonly versionLink: string | undefined } => {
  const copied = linksIn(line).filter((link) => isCopied(link, copying))
  const first = copied.find((link) => hasVersion(link.text, copying))
  // If the entry being released has a link already, it replaces the first copied link that can hold
  // it. A reference link can only take over a link that has a definition.
  const heir = copied.find(({ url }) => url !== undefined || setting.own?.label !== undefined)

  const copyOf = (link: FoundLink): Written<string> => {
    const words = wordsOfCopy(link, link === first, copying)
    const own = link === heir ? setting.own : undefined
    const copy = copyLink({ ...words, model: link, own }, setting)
    if (copy.value === undefined && !hasVersion(link.text, copying)) return written(link.text, copy)
    return written(copying.hide(copy.value ?? unlinked(link, words.text)), copy)
  }
  const copies = new Map(copied.map((link) => [link.start, copyOf(link)]))
  const linked = rewriteLinks(
    line,
    (link) => copies.get(link.start) ?? written(isBrackets(link) ? link.whole : link.text),
  )
  return { ...linked, versionLink: first && copies.get(first.start)?.value }
}

export const textLike = (
  line: string,
  model: Model,
  wish: Wish,
  setting: LinkSetting,
): Written<string> => {
  const { hide, restore } = makeStandIns()
  const copying = { hide, restore, model, wish, date: hide(wish.date) }
  const linked = withNewLinks(withoutDecorations(line, copying), copying, setting)
  const text = withDate(linked.value, copying)

  // All words up to the version stay. After it, only the date, the links and their markup stay.
  const version = linked.versionLink ?? bareText(model.release.version)
  const start = text.slice(0, text.indexOf(version) + version.length)
  const rest = withoutFacts(start, text.slice(start.length), copying.date)
  const label = wish.label && isLabelBeforeDate(model, wish) ? hide(wish.label.text) : ''
  const copy = movedOn(start, model, wish) + rest.replace(AROUND_VERSION, `$&${label}`)
  return written(restore(copy), linked)
}
