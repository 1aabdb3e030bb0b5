import { projectorProblems } from '../../projector/messages.ts';
import { MOST_VERSIONS, send } from '../../projector/send.ts';
import { Arguments } from '../arguments.ts';

export default async function project(item: unknown): Promise<void> {
  if (item === null) return send(null);
  if (typeof item !== 'object') throw projectorProblems.notAnItem();
  const args = new Arguments(item);
  if (args.has('hymn')) return send({ source: { kind: 'hymn', hymn: args.string('hymn') } });
  if (!args.has('text')) throw projectorProblems.notAnItem();
  const texts = args.string('text').split(',').slice(0, MOST_VERSIONS);
  return send({ source: { kind: 'passage', texts, ref: args.string('ref') } });
}
