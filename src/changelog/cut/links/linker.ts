// Writes the links of one cut, and collects the definitions that they need and the warnings.
import { quote } from '../../../support/text.js'
import type { Lines } from '../../blocks/blocks.js'
import { inserting, replacing, type Edit } from '../edits.js'
import { confirmedUrl, withoutSlip } from './confirm.js'
import type { FindDefinition } from './definitions.js'
import { replaceLinks, type HeadingLink } from './heading-links.js'
import { bareText } from './mentions.js'
import { closedUrl, isFinished, reopenedUrl, unlessTooLong, type History } from './urls.js'

export interface Linker {
  /** The new release's link with this `text`, in the form of a link of the newest release. */
  readonly copy: (link: HeadingLink, text: string, label: string) => string | undefined
  /** The line of Unreleased, with its link starting at the new release. `rename` changes its words. */
  readonly reopen: (line: string, rename?: (text: string) => string) => string
  /** The line of a pending release, with its link ending at its own version. */
  readonly close: (line: string) => string
  /** Removes the definition of the link of Unreleased. */
  readonly dropUnreleased: () => void
  readonly edits: ReadonlyArray<Edit>
  /** One sentence for each link that could not be written. */
  readonly problems: ReadonlyArray<string>
}

interface Setting {
  readonly history: History
  readonly find: FindDefinition
  /** The label under which the link of Unreleased is defined. */
  readonly unreleasedLabel: string
  /** It stays as it is if it belongs to another package. */
  readonly movesUnreleased: boolean
  /** The link that a pending release has already, and the label under which that is defined. */
  readonly own: { readonly url: string | undefined; readonly label: string | undefined } | undefined
  /** The body of the newest release, and the line at which that of the new one ends. */
  readonly newestBody: Lines | undefined
  readonly bodyEnd: number
  readonly growsDown: boolean
}

/** What would end a URL. How a tag writes a version with a space cannot be known. */
const ENDS_URL = /[\s<>]/

export const makeLinker = (setting: Setting): Linker => {
  const history = withoutSlip(setting.history)
  const { find, own, unreleasedLabel, newestBody, bodyEnd, growsDown } = setting
  const edits: Edit[] = []
  const problems: string[] = []
  const tag = bareText(history.version)
  const fitsUrl = !ENDS_URL.test(tag)
  const noLink = fitsUrl
    ? `The other links do not show what the link of ${quote(tag)} should be, so none was written. Add it by hand.`
    : `${quote(tag)} cannot stand in a URL, so no link was written for it. Add one by hand.`
  const urlLike = (model: string | undefined): string | undefined =>
    fitsUrl ? confirmedUrl(unlessTooLong(model), setting.history) : undefined
  const finished = (url: string): string | undefined =>
    isFinished(url, history) ? url : (closedUrl(url, history) ?? urlLike(history.earlier[0]?.url))
  /** It takes the place of the first link that is copied. */
  let ownUrl = own?.url
  // The link of a heading such as `[1.x.x]` becomes that of the release, so none is left for Unreleased.
  const hasUnreleased = own?.label !== unreleasedLabel

  /** Puts a definition beside that of the newest release, or else beside that of Unreleased. */
  const define = (label: string, modelLabel: string): boolean => {
    if (own?.label !== undefined && ownUrl !== undefined) {
      moveLink({ url: undefined, label: own.label }, '', finished, find(label) ? own.label : label)
      ownUrl = undefined
      return true
    }
    const model = find(modelLabel)
    const beside = model ?? find(unreleasedLabel)
    if (!beside || find(label)) return true
    const url = urlLike(model?.url)
    if (url === undefined) {
      problems.push(noLink)
      return false
    }
    const line = beside.write(url, label)
    if (model && newestBody && model.line >= newestBody.start && model.line < newestBody.end)
      edits.push(inserting(bodyEnd, ['', line]))
    else edits.push(inserting(beside.line + Number(growsDown === (beside === model)), [line]))
    return true
  }

  const copy: Linker['copy'] = (link, text, label) => {
    if (link.url === undefined)
      return define(label, link.label) ? link.write(text, label) : undefined
    const url = (fitsUrl && unlessTooLong(ownUrl) && finished(ownUrl ?? '')) || urlLike(link.url)
    ownUrl = undefined
    if (url === undefined) problems.push(noLink)
    return url && link.write(text, url)
  }

  /** Changes the URL of a link, in the line or in its definition. */
  const moveLink = (
    { url, label }: Pick<HeadingLink, 'url' | 'label'>,
    written: string,
    move: (url: string) => string | undefined,
    newLabel = label,
  ): string => {
    const definition = url === undefined ? find(label) : undefined
    const old = url ?? definition?.url
    if (old === undefined) return written
    const wanted = unlessTooLong(old) && move(old)
    const moved = fitsUrl || wanted === old ? wanted : undefined
    if (moved === undefined)
      problems.push(
        `The link ${quote(old)} could not be updated for the new release. Check it by hand.`,
      )
    const next = moved ?? old
    const renamed = newLabel === label ? undefined : newLabel
    if (definition && (next !== old || renamed))
      edits.push(replacing(definition.line, definition.write(next, renamed)))
    return written.replace(old, () => next)
  }

  const reopen: Linker['reopen'] = (line, rename = (text) => text) => {
    const move = (url: string): string | undefined =>
      setting.movesUnreleased ? reopenedUrl(url, history) : url
    if (hasUnreleased)
      moveLink({ url: undefined, label: unreleasedLabel }, '', move, rename(unreleasedLabel))
    return replaceLinks(rename(line), (link, written) =>
      link.url ? moveLink(link, written, move) : written,
    )
  }

  const close: Linker['close'] = (line) =>
    replaceLinks(line, (link, written) => {
      if (!link.text.includes(tag)) return written
      if (link.url === undefined && !find(link.label)) {
        const newest = history.earlier[0]?.version
        define(link.label, newest ? link.label.replace(tag, bareText(newest)) : '')
        return written
      }
      return moveLink(link, written, finished)
    })

  const dropUnreleased = (): void => {
    const definition = hasUnreleased && setting.movesUnreleased ? find(unreleasedLabel) : undefined
    if (definition) edits.push(replacing(definition.line))
  }

  return { copy, reopen, close, dropUnreleased, edits, problems }
}
