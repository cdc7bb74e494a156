// node npm-walk.js PORT OID [USER AUTHPASS PRIVPASS] walks with the npm package net-snmp, at its defaults.
import snmp from 'net-snmp';

const [port, oid, name, authKey, privKey] = process.argv.slice(2);
const options = { port: Number(port), version: name ? snmp.Version3 : snmp.Version2c };
const security = {
  level: snmp.SecurityLevel.authPriv,
  authProtocol: snmp.AuthProtocols.sha,
  privProtocol: snmp.PrivProtocols.aes,
};
const session = name
  ? snmp.createV3Session('127.0.0.1', { name, authKey, privKey, ...security }, options)
  : snmp.createSession('127.0.0.1', 'public', options);

session.subtree(
  oid,
  (varbinds) => void process.stdout.write(varbinds.map(({ oid, value }) => `.${oid} ${value}\n`).join('')),
  (error) => {
    if (error) throw error;
    session.close();
  },
);
