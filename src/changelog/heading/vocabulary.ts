// The words by which headings are told apart. Each pattern is for text that `wordsOf` has reduced.
import { PENDING } from '../../suffix/pending.js'

export const EMOJI_NAME = /:[a-z_]+:/g
const APOSTROPHE = /['’]/g
const BETWEEN_WORDS = /[^\p{L}\p{N}]+/gu

/** Most subheadings and names need no more than lower case: `bug fixes`. */
const ONLY_WORDS = /^(?:[a-z]{1,30}(?: [a-z]{1,30}){0,3})?$/

/** Lower case, with single spaces in place of emoji, their `:names:` and punctuation. */
export const wordsOf = (text: string): string => {
  const lower = text.toLowerCase()
  return ONLY_WORDS.test(lower)
    ? lower
    : lower.replace(EMOJI_NAME, '').replace(APOSTROPHE, '').replace(BETWEEN_WORDS, ' ').trim()
}

/** Words that announce a version, at the end of what precedes it. */
export const VERSION_WORDS =
  /(?:(?:^| )(?:version|ver|released?|rel|tag|versión|versione|versão|версия|版本|バージョン|버전)){1,3}$/

/** Phrases that introduce a release, though they read like the start of a sentence. */
export const INTRODUCTION =
  /^(?:release notes|change ?log|(?:whats )?new|news|(?:(?:major|notable|noteworthy|important|user visible|(?:overview|summary) of) )?changes) (?:in|for|of|with)\b(?: (?:version|release))?/

/** The first word of a change: `Fix a crash`. */
export const CHANGE_VERB =
  /^(?:fix|add|allow|avoid|bump|chang|correct|deprecat|disabl|drop|enabl|ensur|implement|improv|introduc|mak|merg|mov|prevent|remov|renam|replac|requir|resolv|revert|support|updat|upgrad|us)(?:e|e?s|p?ed)?\b/

/** What precedes a version that is only mentioned: `Upgrading to 2.0`. */
export const MENTION =
  /\b(?:to|for|in|of|on|and|or)$|\b(?:from|with|since|before|after|than|vs)\b|^(?:fix(?:e[sd])?(?= )|upgrad(?:e|ing)|migrat(?:e|ing|ion)|support(?:s|ed)?|drop(?:ped)?|add(?:ed)?|removed?|requires?|bump|breaking|deprecated?|using|step|section|chapter)\b/

/** What follows a version that is only mentioned: `3.10 support`. */
export const TOPIC =
  /\b(?:support|migration|upgrade|upgrading|compatibility|guide|highlights|changelog|users|only|and (?:later|newer|above|earlier|older))\b|^(?:to|is|was|has)\b/

export const UNRELEASED =
  /^(?:unreleased|not (?:yet )?released(?: yet)?|to be released|upcoming|in (?:development|progress)|v ?next|(?:next|pending|future) (?:release|version)|未发布|未發布|未リリース|unveröffentlicht|non publié)(?: (?:changes|release|version))?$|\b(?:unreleased|development version)$/

/** These mean Unreleased only right above the first release. */
export const PERHAPS_UNRELEASED =
  /^(?:next|head|master|main|trunk|dev|develop|development|current|pending|wip|tbd|x y z)(?: branch| dev)?$/

/** What a whole changelog is called. */
export const DOCUMENT_TITLE =
  /^(?:change ?log|(?:version |release )?history|release notes|releases|news)$/

/** WordPress repeats its releases under this heading, each with a line of advice. */
export const REPEATS_RELEASES = /^upgrade notice$/

/** A short text that is led by that word, or has it in a part of its own. */
export const isPendingText = (text: string): boolean =>
  text.length < 80 && PENDING.test(text.trim())

/** `1.1 (NEXT)`. Beside a date or other words, it is rather a channel or a name. For text as it is written. */
export const NEXT = /(?<=^|[[(]| [-–—/] )next(?=[\])]?[ #]{0,9}$)/i

/** The words for a release that was taken back. */
export const WITHDRAWN = 'yanked|retracted|withdrawn'

/** The words before a date, in the languages that changelogs are often in. For text as it is written. */
export const LEADS_TO_DATE =
  /(?<![\p{L}\p{N}])(?:(?:released?|published)(?: on| date)?|date|on|from|vom|am|du|le|del?|em|van|z|dnia|от|від):? ?$/iu

/** The text of a link to a release's changes. */
export const LEADS_TO_CHANGES = /^(?:compare|diff|changes|commits|(?:full )?changelog)$/

export const SERIES = /^(?:(?:older|earlier|previous|past|old|pre) ?(?:releases|versions)|archive)$/

/** Usual section names, by their last word: `Bug Fixes`, `Structural changes`. */
export const SECTION = new RegExp(
  `(?:^| )(?:${[
    'added|additions|changed|changes?|deprecated|deprecations?|removed|removals|fixed|(?:bug|hot)?fix(?:es)?|bugs|security',
    'features?|feat|enhancements?|improvements?|improved|optimizations|new|updated|updates|highlights|breaking|notes?|summary',
    'performance|perf|documentation|docs|dependencies|deps|reverts?|refactor(?:ing|ings|s)?|styles?|tests?|testing|chores?',
    'build(?: system)?|ci|continuous integration|maintenance|packaging|internals?|misc|miscellaneous|other|others|commits|known issues',
    'upgrading|upgrade guide|migration(?: guide)?|compatibility|contributors|patch(?:es)?|minor|major',
  ].join('|')})$|^(?:upgrading|migrating|breaking changes|changes since) `,
)
