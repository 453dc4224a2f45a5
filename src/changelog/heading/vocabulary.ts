// The words by which headings are classified. Each pattern expects text that has been through
// `wordsOf`, unless its comment says that it is for raw text.
import { PENDING } from '../../suffix/pending.js'

export const EMOJI_NAME = /:[a-z_]+:/g
const APOSTROPHE = /['’]/g
const BETWEEN_WORDS = /[^\p{L}\p{N}]+/gu

/** A fast path for text such as `bug fixes`, which is already clean once it is in lower case. */
const ONLY_WORDS = /^(?:[a-z]{1,30}(?: [a-z]{1,30}){0,3})?$/

/**
 * Reduces a text to lower-case words with single spaces between them. It drops punctuation, emoji
 * and emoji codes such as `:tada:`, so `:bug: Bug-Fixes!` gives `bug fixes`.
 */
export const wordsOf = (text: string): string => {
  const lower = text.toLowerCase()
  return ONLY_WORDS.test(lower)
    ? lower
    : lower.replace(EMOJI_NAME, '').replace(APOSTROPHE, '').replace(BETWEEN_WORDS, ' ').trim()
}

/** Words such as `Version` or `Release` at the end of the text that comes before a version. */
export const VERSION_WORDS =
  /(?:(?:^| )(?:version|ver|released?|rel|tag|versión|versione|versão|версия|版本|バージョン|버전)){1,3}$/

/**
 * Phrases such as `Changes in` or `What's new in`. They introduce a release, although they look
 * like the start of a sentence that only mentions a version.
 */
export const INTRODUCTION =
  /^(?:release notes|change ?log|(?:whats )?new|news|(?:(?:major|notable|noteworthy|important|user visible|(?:overview|summary) of) )?changes) (?:in|for|of|with)\b(?: (?:version|release))?/

/** A verb that typically starts a change, as in `Fix a crash`. */
export const CHANGE_VERB =
  /^(?:fix|add|allow|avoid|bump|chang|correct|deprecat|disabl|drop|enabl|ensur|implement|improv|introduc|mak|merg|mov|prevent|remov|renam|replac|requir|resolv|revert|support|updat|upgrad|us)(?:e|e?s|p?ed)?\b/

/** Words before a version that show that it is only mentioned, as in `Upgrading to 2.0`. */
export const MENTION =
  /\b(?:to|for|in|of|on|and|or)$|\b(?:from|with|since|before|after|than|vs)\b|^(?:fix(?:e[sd])?(?= )|upgrad(?:e|ing)|migrat(?:e|ing|ion)|support(?:s|ed)?|drop(?:ped)?|add(?:ed)?|removed?|requires?|bump|breaking|deprecated?|using|step|section|chapter)\b/

/** Words after a version that show that it is only mentioned, as in `3.10 support`. */
export const TOPIC =
  /\b(?:support|migration|upgrade|upgrading|compatibility|guide|highlights|changelog|users|only|and (?:later|newer|above|earlier|older))\b|^(?:to|is|was|has)\b/

export const UNRELEASED =
  /^(?:unreleased|not (?:yet )?released(?: yet)?|to be released|upcoming|in (?:development|progress)|v ?next|(?:next|pending|future) (?:release|version)|未发布|未發布|未リリース|unveröffentlicht|non publié)(?: (?:changes|release|version))?$|\b(?:unreleased|development version)$/

/** Headings that mean Unreleased only if they come right above the first release. */
export const PERHAPS_UNRELEASED =
  /^(?:next|head|master|main|trunk|dev|develop|development|current|pending|wip|tbd|x y z)(?: branch| dev)?$/

/** The usual titles of a whole changelog. */
export const DOCUMENT_TITLE =
  /^(?:change ?log|(?:version |release )?history|release notes|releases|news)$/

/**
 * The heading under which a WordPress readme lists its releases again, with advice on upgrading.
 */
export const REPEATS_RELEASES = /^upgrade notice$/

/**
 * Whether a short raw text says that a release is not out yet. A phrase such as `TBD` or a
 * placeholder date must be set off from any other words, as in `Maple (TBD)`.
 */
export const isPendingText = (text: string): boolean =>
  text.length < 80 && PENDING.test(text.trim())

/**
 * The `NEXT` of `1.1 (NEXT)`, in raw text. Next to a date or to other words, `next` is more likely
 * a release channel or a name.
 */
export const NEXT = /(?<=^|[[(]| [-–—/] )next(?=[\])]?[ #]{0,9}$)/i

/** The words for a release that was taken back. */
export const WITHDRAWN = 'yanked|retracted|withdrawn'

/**
 * Words that come before a date, such as `released on`, in several languages. It is for raw text.
 */
export const LEADS_TO_DATE =
  /(?<![\p{L}\p{N}])(?:(?:released?|published)(?: on| date)?|date|on|from|vom|am|du|le|del?|em|van|z|dnia|от|від):? ?$/iu

/** The text of a link to a release's changes. */
export const LEADS_TO_CHANGES = /^(?:compare|diff|changes|commits|(?:full )?changelog)$/

/** A heading that groups releases, such as `Older releases`. */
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
