// The words by which headings are told apart. Each pattern is for text that `wordsOf` has reduced.

/** Lower case, with single spaces in place of emoji, their `:names:` and punctuation. */
export const wordsOf = (text: string): string =>
  text &&
  text
    .toLowerCase()
    .replace(/:[a-z_]+:|['’]/g, '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

/** Words that announce a version, at the end of what precedes it. */
export const VERSION_WORDS =
  /(?:(?:^| )(?:version|ver|released?|rel|tag|versión|versione|versão|версия|版本|バージョン|버전)){1,3}$/

/** Phrases that introduce a release, though they read like the start of a sentence. */
export const INTRODUCTION =
  /^(?:release notes|changes|change ?log|whats new|new|news|(?:major|notable|noteworthy) changes) (?:in|for|of)$/

/** What precedes a version that is only mentioned: `Upgrading to 2.0`. */
export const MENTION =
  /\b(?:to|for|in|of|on|and|or)$|\b(?:from|with|since|before|after|than|vs)\b|^(?:upgrad(?:e|ing)|migrat(?:e|ing|ion)|support(?:s|ed)?|drop(?:ped)?|add(?:ed)?|removed?|requires?|bump|breaking|deprecated?|using|step|section|chapter)\b/

/** What follows a version that is only mentioned: `3.10 support`. */
export const TOPIC =
  /\b(?:support|migration|upgrade|upgrading|compatibility|guide|highlights|changelog|users|only|and (?:later|newer|above|earlier|older))\b|^(?:to|is|was|has)\b/

export const UNRELEASED =
  /^(?:unreleased|not (?:yet )?released(?: yet)?|to be released|upcoming|in (?:development|progress)|v ?next|(?:next|pending|future) (?:release|version)|未发布|未發布|未リリース|unveröffentlicht|non publié)(?: (?:changes|release|version))?$|\b(?:unreleased|development version)$/

/** These mean Unreleased only right above the first release. */
export const PERHAPS_UNRELEASED =
  /^(?:next|head|master|main|trunk|dev|develop|development|current|pending|wip|tbd|x y z)(?: branch| dev)?$/

export const SERIES = /^(?:(?:older|earlier|previous|past|old|pre) ?(?:releases|versions)|archive)$/

/** Usual section names, by their last word: `Bug Fixes`, `Structural changes`. */
export const SECTION = new RegExp(
  `(?:^| )(?:${[
    'added|additions|changed|changes?|deprecated|deprecations?|removed|removals|fixed|(?:bug|hot)?fix(?:es)?|bugs|security',
    'features?|feat|enhancements?|improvements?|improved|optimizations|new|updated|updates|highlights|breaking|notes?|summary',
    'performance|perf|documentation|docs|dependencies|deps|reverts?|refactor(?:ing|ings|s)?|styles?|tests?|testing|chores?',
    'build(?: system)?|ci|continuous integration|maintenance|internals?|misc|miscellaneous|other|others|commits|known issues',
    'upgrading|upgrade guide|migration(?: guide)?|compatibility|contributors|patch(?:es)?|minor|major',
  ].join('|')})$|^(?:upgrading|migrating|breaking changes|changes since) `,
)
