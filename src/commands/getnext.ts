import { USUAL_WORDING } from '../cli/query/messages.js';
import { readCommand } from '../cli/query/read-command.js';

export const command = readCommand(
  'GetNextRequest',
  { ...USUAL_WORDING, afterTimeout: '.', excusesGeneralError: true },
  {
    description: 'Reads the object that comes after each OID.',
    examples: ['snmpkit getnext -c public 192.0.2.1 ifDescr ifOperStatus'],
  },
);
