import { twoDigits } from '../../support/calendar.js'

/** `YYYY-MM-DD`, by the clock of whoever makes the release. */
export const today = (): string => {
  const now = new Date()
  return `${now.getFullYear()}-${twoDigits(now.getMonth() + 1)}-${twoDigits(now.getDate())}`
}
