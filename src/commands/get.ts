import { readCommand } from '../cli/query/read-command.js';

export const command = readCommand(
  'GetRequest',
  { errorInPacket: 'Error in packet', afterTimeout: '.' },
  {
    description: 'Reads objects from an agent. A scalar ends in .0, and a cell of a table in its index.',
    examples: [
      'snmpkit get -c public 192.0.2.1 sysName.0 sysUpTime.0',
      'snmpkit get -u monitor -a SHA-256 -A AUTHPASS -x AES -X PRIVPASS 192.0.2.1 ifDescr.1 --json',
    ],
  },
);
