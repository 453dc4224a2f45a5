// Turns the library's findings into cases for the page, with the remedies that the command has.
import type { Finding } from '../../../audit/finding.js'
import { isMendedByPatchLevels, tagToRegister } from '../../../audit/remedies.js'
import { readSuffix } from '../../../suffix/suffix.js'
import { quote } from '../../../support/text.js'
import type { Version } from '../../../version/version.js'
import type { Call } from '../../plumbing/command.js'
import { PATCH_LEVEL } from '../../plumbing/scheme.js'
import type { Case } from './page.js'

const remediesFor = (finding: Finding, { isSet, registry }: Call): string[] => {
  if (!isSet('registry') && !isSet('scheme') && isMendedByPatchLevels(finding))
    return ['If such a suffix marks a fix of its release, use --scheme patch-level.']
  const tag = tagToRegister(finding, registry)
  if (!tag) return []
  if (isSet('registry'))
    return [`For a prerelease, add this to the tags of your registry: ${JSON.stringify(tag)}`]
  const json = JSON.stringify({ extends: isSet('scheme') ? PATCH_LEVEL : 'default', tags: [tag] })
  return [`For a prerelease, save this as a file for --registry: ${json}`]
}

/** A refusal without the texts and numbers of its own version. */
const causeOf = (message: string): string => message.replace(/"(?:[^"\\]|\\.){0,400}"|\d+/g, '')

/** `lineOf` gives the line that a version was read from, in quotes. */
export const casesOf = (
  finding: Finding,
  call: Call,
  lineOf: (version: Version) => string,
): Case[] => {
  const { _tag, versions, message } = finding
  const advice = (): string[] => [message, ...remediesFor(finding, call)]
  const [first = '', second = ''] = versions.slice(0, 2).map(lineOf)
  switch (_tag) {
    case 'UnknownSuffix':
      return versions.map((version) => {
        const words = readSuffix(version).words
        const title = words === '' ? 'Suffix without words' : `Unknown suffix ${quote(words)}`
        return { title, unit: 'version', example: lineOf(version), advice }
      })
    case 'SameVersion':
      return [{ title: 'Same version', unit: 'group', example: `${first} = ${second}`, advice }]
    case 'OutOfOrder': {
      const cause = causeOf(advice().join())
      return [
        {
          title: 'Out of order',
          unit: 'version',
          example: `${second} after ${first}`,
          advice,
          cause,
        },
      ]
    }
    case 'NoNumber':
      return [
        { title: 'No number', unit: 'version', example: first, advice, cause: causeOf(message) },
      ]
    case 'SameNumber':
      return [{ title: 'Same number', unit: 'group', example: `${first} = ${second}`, advice }]
  }
}

export const unreadCase = (text: string, message: string): Case => ({
  title: 'Not read',
  unit: 'line',
  example: quote(text),
  advice: () => [message, 'Other commands skip such a line, or fail at it.'],
})

export const prereleaseNameCase = (text: string, name: string): Case => ({
  title: `Prerelease tag ${quote(name)} as a name`,
  unit: 'tag',
  example: quote(text),
  advice: () => [
    `${quote(text)} is read as a release of a package ${quote(name)}. Pick your releases with --package, or move the word behind the version before you pass the tags.`,
  ],
})
