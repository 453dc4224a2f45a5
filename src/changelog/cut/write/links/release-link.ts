// Writes the link of the new release. The link is copied from an earlier release (the model),
// unless the entry being released has a link of its own, which is then taken over.
import { quote } from '../../../../support/text.js'
import { isInBody } from '../../../outline/entries.js'
import { inserting, type Edit } from '../../edits.js'
import { confirmedUrl } from '../../links/confirm.js'
import type { Definition } from '../../links/definitions.js'
import type { HeadingLink } from '../../links/heading-links.js'
import { unlessTooLong } from '../../links/history.js'
import { bareText } from '../../links/mentions.js'
import { closedUrl, isFinished } from '../../links/open-url.js'
import { editing, failing, written, type Rewrite, type Written } from '../../written.js'
import { moveDefinition, moveLink, rewriteLinks, type Move } from './move.js'
import type { LinkSetting, OwnLink } from './setting.js'

/** A link of the model, with the text and the reference label that its copy gets. */
export interface LinkCopy {
  readonly model: HeadingLink
  readonly text: string
  readonly label: string
  /** The entry's own link, if this copy takes it over. */
  readonly own: OwnLink | undefined
}

const noLink = ({ history, whyUntagged }: LinkSetting): Rewrite =>
  failing(
    whyUntagged === undefined
      ? `The other links do not show what the link of ${quote(bareText(history.version))} should be, so none was written. Add it by hand.`
      : `${whyUntagged}, so no link was written for it. Add one by hand.`,
  )

const urlLike = (model: string | undefined, setting: LinkSetting): string | undefined =>
  setting.whyUntagged === undefined
    ? confirmedUrl(unlessTooLong(model), setting.history)
    : undefined

/**
 * Makes the entry's own link end at the new version, unless the link names that version already.
 */
const finishing =
  (setting: LinkSetting): Move =>
  (url) => {
    const { trusted } = setting
    if (isFinished(url, trusted)) return url
    return closedUrl(url, trusted) ?? urlLike(trusted.earlier[0]?.url, setting)
  }

/**
 * Inserts the definition `line` in the same position as the model's definition: right below the
 * heading, below the notes, or next to the model's in a list of definitions.
 */
const insertingLike = (model: Definition, line: string, setting: LinkSetting): Edit => {
  const { newest, bodyStart, bodyEnd, oldestFirst } = setting
  if (!newest || !isInBody(model.line, newest))
    return inserting(model.line + Number(oldestFirst), [line])
  return model.line === newest.heading.end && bodyStart !== undefined
    ? inserting(bodyStart, [line])
    : inserting(bodyEnd, ['', line])
}

/**
 * Adds a definition of `label` next to that of `modelLabel`, or else next to that of Unreleased.
 * The value is `false` if a definition is needed but its URL cannot be worked out.
 */
const define = (label: string, modelLabel: string, setting: LinkSetting): Written<boolean> => {
  const model = setting.find(modelLabel)
  const beside = model ?? setting.find(setting.unreleasedLabel)
  // If neither is defined, the brackets are only a style and need no definition.
  if (!beside || setting.find(label)) return written(true)
  const url = urlLike(model?.url, setting)
  if (url === undefined) return written(false, noLink(setting))
  const line = beside.write(url, label)
  const edit = model
    ? insertingLike(model, line, setting)
    : inserting(beside.line + Number(!setting.oldestFirst), [line])
  return written(true, editing(edit))
}

/**
 * Reuses the entry's own definition for the release. Its URL is made to end at the new version, and
 * it is renamed to `label` unless that label is defined already.
 */
const takeOver = (ownLabel: string, label: string, setting: LinkSetting): Rewrite =>
  moveDefinition(ownLabel, finishing(setting), setting, setting.find(label) ? ownLabel : label)

const copyReference = (copy: LinkCopy, setting: LinkSetting): Written<string | undefined> => {
  const { model, text, label, own } = copy
  const link = model.write(text, label)
  if (own?.label !== undefined) return written(link, takeOver(own.label, label, setting))
  const isDefined = define(label, model.label, setting)
  return written(isDefined.value ? link : undefined, isDefined)
}

const copyInline = (copy: LinkCopy, setting: LinkSetting): Written<string | undefined> => {
  const own = setting.whyUntagged === undefined ? unlessTooLong(copy.own?.url) : undefined
  const url = (own && finishing(setting)(own)) ?? urlLike(copy.model.url, setting)
  return url === undefined
    ? written(undefined, noLink(setting))
    : written(copy.model.write(copy.text, url))
}

/** The new release's link in the syntax of the model's, or `undefined` if its URL is unknown. */
export const copyLink = (copy: LinkCopy, setting: LinkSetting): Written<string | undefined> =>
  copy.model.url === undefined ? copyReference(copy, setting) : copyInline(copy, setting)

/**
 * Updates the version's link in a heading that was edited rather than copied, such as
 * `[1.2] (TBD)`, so that the link ends at the new version. `line` has the new version already.
 */
export const closeLinks = (line: string, setting: LinkSetting): Written<string> => {
  const { find, own, history } = setting
  const tag = bareText(history.version)
  const newest = history.earlier[0]
  return rewriteLinks(line, (link) => {
    if (!link.text.includes(tag)) return written(link.whole)
    if (link.url !== undefined || find(link.label))
      return moveLink(link, finishing(setting), setting)
    if (own?.label !== undefined)
      return written(link.whole, takeOver(own.label, link.label, setting))
    const modelLabel = newest ? link.label.replace(tag, bareText(newest.version)) : ''
    return written(link.whole, define(link.label, modelLabel, setting))
  })
}
