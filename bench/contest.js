// Runs the contest whose index is the first argument, and prints its row as JSON.
import { contestsFor } from './contests.js'
import { readInputs } from './inputs.js'
import { race } from './measure.js'

const [index, ...args] = process.argv.slice(2)
const inputs = readInputs(args)
const { work, peer, count, contenders } = contestsFor(inputs)[index]()
if (work.includes(inputs.only)) {
  const times = await race(contenders)
  console.log(JSON.stringify([work, peer, ...times.map((time) => (time * 1e6) / count)]))
}
