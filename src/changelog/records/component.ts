// Finds the component that a change names before a colon. `Reader: Faster` has the component
// `Reader`, but `Bug fix: No crash` has none, because `Bug fix` is only a kind of change.
import { CHANGE_VERB, wordsOf } from '../heading/vocabulary.js'

export interface Named {
  readonly component: string | undefined
  /**
   * The change's text without a prefix such as `Reader:`. A prefix such as `fix(router):` is kept.
   */
  readonly text: string
}

/** `**name:** text` or `**name**: text` */
const BOLD_NAME = /^(\*\*|__)([^*\n]{1,100}?)(?::\1|\1:)\s+(?=\S)/

/** `Name: text`, with up to three words. The space after the colon rules out a URL. */
const PLAIN_NAME =
  /^(`?)([\p{L}\p{N}@][\p{L}\p{N}@/\\.+#_()-]{0,59}(?: [\p{L}\p{N}@/\\.+#&_-]{1,40}){0,2})\1:[^\S\n]+(?=\S)/u

/**
 * Any text before a colon. It is used after the symbol `(C)` or `{C}`, which promises a component.
 */
const ANY_NAME = /^(`?)([^\n]{1,100}?)\1:\s+(?=\S)/

/** The prefix of a conventional commit, whose scope is the component: `fix(router)!: text`. */
export const COMMIT_PREFIX =
  /^(?:\*\*)?(?:(?:[Ff]eat|[Ff]ix|[Cc]hore|docs?|perf|refactor|revert|style|tests?|build|ci)|[A-Za-z]{2,12}(?=\([^()\n]{1,60}\)!|!)|(?:Docs?|Perf|Refactor|Test|Build)(?=\())(?:\(([^()\n]{1,60})\))?(!)?(?:\*\*)?: /

/** A kind of change or a remark, by its last word: `Bug fix`, `BREAKING CHANGE`, `Note`. */
const KIND =
  /(?:^| )(?:(?:bug|hot)?fix(?:e[sd])?|bugs?|changes?|breaking|incompatib\w+|bc(?: break)?|features?|feat|enhancements?|improvements?|optimi[sz]ations?|deprecations?|removals?|regressions?|cleanups?|refactor(?:ing)?|security|performance|maintenance|chore|misc|miscellaneous|other|minor|major|patch|internal|experimental|new|notes?|nb|warning|important|caution|attention|todo|examples?|thanks|release|typo)$/

/** `#19`, `CVE-2024-0001`, `JIRA-12`, a bare number or a commit's hash. */
const REFERENCE = /#\d|\b(?:CVE|GHSA)-|^[A-Z]{2,10}-\d\d|^[\d.-]+$|^(?=.*\d)[\da-f]{7,40}$/

/** `Issue 5`, `gh-12` */
const TICKET = /^(?:issues?|pr|bug|ticket|gh|bpo|rt)[ -]?\d/i

/** Short words that are common in sentences, and do not occur in the name of a component. */
const LITTLE_WORD =
  /(?:^| )(?:a|an|the|to|for|from|with|in|on|of|by|is|are|was|now|no|not|also|we|it|this|when|if|see)(?= |$)/

/**
 * Hyphenated kinds of change, such as `Bug-fix` and `Breaking-change`. Other joined words, such as
 * `add_user` and `fix-links`, are taken for names from the code, and so for components.
 */
const HYPHENATED_KIND = /^(?:bug|breaking|backward)/

const isName = (name: string): boolean => {
  if (REFERENCE.test(name) || TICKET.test(name)) return false
  const words = wordsOf(name)
  const isCode = !name.includes(' ') && words.includes(' ') && !HYPHENATED_KIND.test(words)
  return isCode || !(KIND.test(words) || CHANGE_VERB.test(words) || LITTLE_WORD.test(words))
}

/**
 * Splits a change into its component and its text. `isAnnounced` is true if the text followed the
 * symbol `(C)` or `{C}`, which promises a component.
 */
export const splitComponent = (text: string, isAnnounced: boolean): Named => {
  if (!text.includes(':')) return { component: undefined, text }
  const prefix = isAnnounced ? null : COMMIT_PREFIX.exec(text)
  // conventional-changelog writes a commit's scope alone in bold. So a bold `build` or `docs` is a
  // component, although it looks like the type of a commit.
  if (prefix && (prefix[1] ?? !text.startsWith('**'))) return { component: prefix[1], text }
  const [all = '', mark, name] =
    BOLD_NAME.exec(text) ?? (isAnnounced ? ANY_NAME : PLAIN_NAME).exec(text) ?? []
  return name && (isAnnounced || mark === '`' || isName(name))
    ? { component: name, text: text.slice(all.length) }
    : { component: undefined, text }
}
