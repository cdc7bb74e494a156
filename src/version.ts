/** Set by the build, from package.json. */
declare const SNMPKIT_VERSION: string | undefined;

export const VERSION: string = typeof SNMPKIT_VERSION === 'string' ? SNMPKIT_VERSION : 'unbuilt';

/** The release of net-snmp whose behaviour the net-snmp names have. */
export const NET_SNMP_VERSION = '5.9.3';
