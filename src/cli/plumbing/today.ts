import { twoDigits } from '../../support/calendar.js'

/** Today's date as `YYYY-MM-DD`, in the user's time zone and not in UTC. */
export const today = (): string => {
  const now = new Date()
  return `${now.getFullYear()}-${twoDigits(now.getMonth() + 1)}-${twoDigits(now.getDate())}`
}
