import { read } from '../read.js'

export const releaseOf = (heading) => read(`${heading}\n- A change\n`).releases[0]
export const fields = (heading) => {
  const { version, date, label } = releaseOf(heading)
  return [version.original, date.value, label.value]
}
export const DAY = '2024-03-05'
