// Copies the lines that start the model: its anchor, its heading and any line for its date.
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

/** The model's own line with its date, up to that date: `_Released on 5 March 2024_`. */
const dateLine = (notes: string, old: WrittenDate, date: string): string => {
  const after = OPENS_EMPHASIS.test(notes) ? notes.slice(old.index + old.text.length) : ''
  return notes.slice(0, old.index) + date + (CLOSERS.exec(after)?.[0] ?? '')
}

/** An anchor is copied only if it names the version, as the copy would be its twin otherwise. */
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
