// Writes the first lines of a new release by copying those of an earlier release, the model: its
// anchor, its heading and any separate date line.
import type { Source } from '../../../blocks/source.js'
import type { WrittenDate } from '../../../heading/dates.js'
import { dateBelow } from '../../../heading/first-line.js'
import { ANCHOR } from '../../../outline/body-end.js'
import { written, type Written } from '../../written.js'
import type { LinkSetting } from '../links/setting.js'
import { withEnding, withText } from './lines.js'
import { isLabelBeforeDate, movedOn, type Model, type Wish } from './model.js'
import { textLike } from './text-like.js'

const HASHES = /^#+(?= )/

const OPENS_EMPHASIS = /^[*_([]/
const CLOSERS = /^[*_)\]]*/

/**
 * Copies the date line at the start of the model's `notes`, such as `_Released on 5 March 2024_`,
 * with the new date. After the date, only closing emphasis and brackets are kept.
 */
const dateLine = (notes: string, old: WrittenDate, date: string): string => {
  const after = OPENS_EMPHASIS.test(notes) ? notes.slice(old.index + old.text.length) : ''
  return notes.slice(0, old.index) + date + (CLOSERS.exec(after)?.[0] ?? '')
}

/**
 * Copies the anchor above the model's heading, with the new version. An anchor that does not name
 * the version is not copied, because the copy would be a duplicate.
 */
const anchorLike = (model: Model, source: Source, wish: Wish): string[] => {
  const above = source.line(model.outlined.heading.start - 1)
  const anchor = ANCHOR.test(above) ? movedOn(above, model, wish) : above
  return anchor === above ? [] : [anchor]
}

export const headingLike = (
  model: Model,
  source: Source,
  wish: Wish,
  setting: LinkSetting,
): Written<string[]> => {
  const { release, outlined } = model
  const { heading } = outlined
  const below = heading.candidate.date ? undefined : dateBelow(release.notes)
  const copy = textLike(source.line(heading.line), model, wish, setting)
  let text = copy.value.replace(HASHES, '#'.repeat(wish.level)).trimEnd()
  if (!heading.candidate.date && !below && wish.alwaysDate)
    text = withEnding(text, ` - ${wish.date}`)
  if (wish.label && !isLabelBeforeDate(model, wish)) text = withEnding(text, wish.label.text)

  const lines = [
    ...anchorLike(model, source, wish),
    ...withText(heading, source, text),
    ...(below ? ['', dateLine(release.notes, below, wish.date)] : []),
  ]
  return written(lines, copy)
}
