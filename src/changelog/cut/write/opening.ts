// Writes the lines that open the release: its heading, followed by any notes from the caller. The
// entry is the part of the changelog that is being released, usually the Unreleased section. The
// model is the earlier release whose heading is copied.
import { isBlank, type Source } from '../../blocks/source.js'
import type { Heading } from '../../heading/heading.js'
import { isStanding } from '../open/open-entry.js'
import { versionTextOf } from '../open/own-label.js'
import type { Plan } from '../plan/plan.js'
import { written, type Written } from '../written.js'
import type { Attempt } from './attempts.js'
import { headingLike } from './heading/heading-like.js'
import { withText } from './heading/lines.js'
import type { Model } from './heading/model.js'
import { inOwnStyle } from './heading/own-style.js'
import { closeLinks, copyLink } from './links/release-link.js'
import type { LinkSetting } from './links/setting.js'

/**
 * The level of the new heading, which is usually the level of the model. But some changelogs write
 * `## 1.0.1` for a patch release and `# 1.1.0` for others. So if the model is a patch release and
 * the entry has fewer `#` signs, the new heading gets as few as the entry, though no fewer than any
 * earlier release has.
 */
const levelFor = ({ open, earlier }: Plan, model: Model): number => {
  if (open.kind === 'pending release') return open.entry.level
  if (open.kind === 'none' || model.release.version.patch === 0) return model.release.level
  const highest = earlier.reduce((level, release) => Math.min(level, release.level), Infinity)
  return Math.min(model.release.level, Math.max(highest, open.entry.level))
}

/**
 * The heading of a changelog's first release, in the style of Keep a Changelog. The version is in
 * brackets if the Unreleased heading is: `[1.0.0] - 2024-03-01`.
 */
const firstHeading = (
  heading: Heading,
  source: Source,
  date: string,
  setting: LinkSetting,
): Written<string[]> => {
  const { original } = setting.history.version
  const model = { text: '', url: undefined, label: '', write: (text: string) => `[${text}]` }
  const link = heading.text.startsWith('[')
    ? copyLink({ model, text: original, label: original, own: setting.own }, setting)
    : written(original)
  const text = `${link.value ?? model.write(original)} - ${date}`
  const isUnderlined = heading.end - heading.start > 1
  return written(
    isUnderlined ? withText(heading, source, text) : [`${'#'.repeat(heading.level)} ${text}`],
    link,
  )
}

const headingFor = (
  plan: Plan,
  { model, date, alwaysDate }: Attempt,
  source: Source,
  setting: LinkSetting,
): Written<string[]> => {
  const { version, open, label, registry } = plan
  if (model) {
    const previous = plan.previous?.version ?? version
    const wish = {
      version,
      previous,
      registry,
      date,
      alwaysDate,
      level: levelFor(plan, model),
      label,
    }
    return headingLike(model, source, wish, setting)
  }
  if (open.kind === 'none') return written([])
  const { heading } = open.outlined
  if (isStanding(open) || versionTextOf(heading) === undefined)
    return firstHeading(heading, source, date, setting)
  const line = source.line(heading.line).trimEnd()
  const text = inOwnStyle(line, heading, version, alwaysDate ? date : undefined, plan.known)
  const linked = closeLinks(text, setting)
  return written(withText(heading, source, linked.value), linked)
}

/** Whether the lines of a heading end with a separate date line, which follows a blank line. */
export const endsInDateLine = (lines: ReadonlyArray<string>): boolean => lines.at(-2) === ''

export const openingFor = (
  plan: Plan,
  attempt: Attempt,
  source: Source,
  setting: LinkSetting,
): Written<string[]> => {
  const heading = headingFor(plan, attempt, source, setting)
  if (!plan.notes) return heading
  const { model } = attempt
  const hasGap =
    !model || isBlank(source.line(model.outlined.heading.end)) || endsInDateLine(heading.value)
  return written(heading.value.concat(hasGap ? [''] : [], plan.notes), heading)
}
