import { toHex } from '../bytes.js';
import { describeEngineId, explainEngineId } from '../decode/engine-id.js';
import { formatTicks } from '../mib/values/display.js';
import type { V3Message } from '../protocol/message.js';
import type { Examination } from './examination.js';

export function noteEngine(exam: Examination, { engineId, engineBoots, engineTime }: V3Message): void {
  const { enterprise, vendor } = explainEngineId(engineId);
  const since = formatTicks(engineTime * 100).replace(/\.00$/, '');
  exam.passed(
    'engine',
    `${describeEngineId(engineId)}, boots ${engineBoots}, time ${engineTime} (${since})`,
    {
      engineId: toHex(engineId),
      enterprise,
      vendor,
      engineBoots,
      engineTime,
    },
  );
}
