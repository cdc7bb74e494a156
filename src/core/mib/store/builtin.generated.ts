// Made by scripts/generate-builtin-mibs.ts from the files in builtin.manifest.tsv. Do not edit.
// ../tree/packed.ts describes the form.
import type { IndexedModule } from '../tree/indexing.js';
import type { Branches } from '../tree/source.js';

export const BRANCHES: Readonly<Record<string, Branches>> = {
'.0': {
  0: [["SNMPv2-SMI",15]],
},
'.1': {
  0: [["LLDP-MIB",0]],
  3: [["SNMPv2-SMI",0]],
},
'.1.3.6.1.2.1': {
  1: [["SNMPv2-MIB",2]],
  2: [["IF-MIB",2]],
  3: [["RFC1213-MIB",3]],
  4: [["IP-MIB",1]],
  5: [["IP-MIB",194]],
  6: [["IPV6-TCP-MIB",1]],
  7: [["IPV6-UDP-MIB",1]],
  8: [["RFC1213-MIB",8]],
  11: [["SNMPv2-MIB",17]],
  14: [["OSPF-MIB",0]],
  15: [["BGP4-MIB",0]],
  16: [["RMON-MIB",1],["RMON2-MIB",0]],
  17: [["BRIDGE-MIB",0]],
  25: [["HOST-RESOURCES-MIB",1]],
  26: [["IANA-MAU-MIB",1]],
  27: [["NETWORK-SERVICES-MIB",0]],
  28: [["MTA-MIB",0]],
  30: [["IANAifType-MIB",0]],
  31: [["IF-MIB",0]],
  33: [["UPS-MIB",0]],
  35: [["EtherLike-MIB",0]],
  43: [["Printer-MIB",0]],
  47: [["ENTITY-MIB",0]],
  48: [["IP-MIB",0]],
  49: [["TCP-MIB",0]],
  50: [["UDP-MIB",0]],
  55: [["IPV6-MIB",0]],
  56: [["IPV6-ICMP-MIB",0]],
  63: [["DISMAN-SCHEDULE-MIB",0]],
  64: [["DISMAN-SCRIPT-MIB",0]],
  68: [["VRRP-MIB",0]],
  72: [["IANA-ADDRESS-FAMILY-NUMBERS-MIB",0]],
  73: [["IANA-LANGUAGE-MIB",0]],
  74: [["AGENTX-MIB",0]],
  76: [["INET-ADDRESS-MIB",0]],
  77: [["IF-INVERTED-STACK-MIB",0]],
  78: [["HCNUM-TC",0]],
  80: [["DISMAN-PING-MIB",0]],
  81: [["DISMAN-TRACEROUTE-MIB",0]],
  82: [["DISMAN-NSLOOKUP-MIB",0]],
  84: [["IANA-RTPROTO-MIB",0]],
  88: [["DISMAN-EVENT-MIB",0]],
  90: [["DISMAN-EXPRESSION-MIB",0]],
  92: [["NOTIFICATION-LOG-MIB",0]],
  99: [["ENTITY-SENSOR-MIB",0]],
  100: [["TRANSPORT-ADDRESS-MIB",0]],
  103: [["IPV6-FLOW-LABEL-MIB",0]],
  104: [["SCTP-MIB",0]],
  105: [["POWER-ETHERNET-MIB",0]],
  106: [["IANA-CHARSET-MIB",0]],
  109: [["IANA-PRINTER-MIB",0]],
  130: [["ENTITY-STATE-TC-MIB",0]],
  131: [["ENTITY-STATE-MIB",0]],
  154: [["IANA-MAU-MIB",0]],
  190: [["SNMP-TSM-MIB",0]],
  198: [["SNMP-TLS-TM-MIB",0]],
  216: [["IANA-ENTITY-MIB",0]],
  217: [["UUID-TC-MIB",0]],
  235: [["SNMP-USM-HMAC-SHA2-MIB",0]],
},
'.1.3.6.1.2.1.1': {
  1: [["RFC1213-MIB",11]],
  2: [["RFC1213-MIB",12]],
  3: [["RFC1213-MIB",13]],
  4: [["RFC1213-MIB",14]],
  5: [["RFC1213-MIB",15]],
  6: [["RFC1213-MIB",16]],
  7: [["RFC1213-MIB",17]],
},
'.1.3.6.1.2.1.1.3': {
  0: [["DISMAN-EVENT-MIB",31]],
},
'.1.3.6.1.2.1.2': {
  1: [["RFC1213-MIB",18]],
  2: [["RFC1213-MIB",19]],
},
'.1.3.6.1.2.1.4': {
  1: [["RFC1213-MIB",48]],
  2: [["RFC1213-MIB",49]],
  3: [["RFC1213-MIB",50]],
  4: [["RFC1213-MIB",51]],
  5: [["RFC1213-MIB",52]],
  6: [["RFC1213-MIB",53]],
  7: [["RFC1213-MIB",54]],
  8: [["RFC1213-MIB",55]],
  9: [["RFC1213-MIB",56]],
  10: [["RFC1213-MIB",57]],
  11: [["RFC1213-MIB",58]],
  12: [["RFC1213-MIB",59]],
  13: [["RFC1213-MIB",60]],
  14: [["RFC1213-MIB",61]],
  15: [["RFC1213-MIB",62]],
  16: [["RFC1213-MIB",63]],
  17: [["RFC1213-MIB",64]],
  18: [["RFC1213-MIB",65]],
  19: [["RFC1213-MIB",66]],
  20: [["RFC1213-MIB",67]],
  21: [["RFC1213-MIB",74]],
  22: [["RFC1213-MIB",89]],
  23: [["RFC1213-MIB",95]],
  24: [["IP-FORWARD-MIB",0]],
},
'.1.3.6.1.2.1.5': {
  1: [["RFC1213-MIB",96]],
  2: [["RFC1213-MIB",97]],
  3: [["RFC1213-MIB",98]],
  4: [["RFC1213-MIB",99]],
  5: [["RFC1213-MIB",100]],
  6: [["RFC1213-MIB",101]],
  7: [["RFC1213-MIB",102]],
  8: [["RFC1213-MIB",103]],
  9: [["RFC1213-MIB",104]],
  10: [["RFC1213-MIB",105]],
  11: [["RFC1213-MIB",106]],
  12: [["RFC1213-MIB",107]],
  13: [["RFC1213-MIB",108]],
  14: [["RFC1213-MIB",109]],
  15: [["RFC1213-MIB",110]],
  16: [["RFC1213-MIB",111]],
  17: [["RFC1213-MIB",112]],
  18: [["RFC1213-MIB",113]],
  19: [["RFC1213-MIB",114]],
  20: [["RFC1213-MIB",115]],
  21: [["RFC1213-MIB",116]],
  22: [["RFC1213-MIB",117]],
  23: [["RFC1213-MIB",118]],
  24: [["RFC1213-MIB",119]],
  25: [["RFC1213-MIB",120]],
  26: [["RFC1213-MIB",121]],
},
'.1.3.6.1.2.1.6': {
  1: [["RFC1213-MIB",122],["TCP-MIB",2]],
  2: [["RFC1213-MIB",123],["TCP-MIB",3]],
  3: [["RFC1213-MIB",124],["TCP-MIB",4]],
  4: [["RFC1213-MIB",125],["TCP-MIB",5]],
  5: [["RFC1213-MIB",126],["TCP-MIB",6]],
  6: [["RFC1213-MIB",127],["TCP-MIB",7]],
  7: [["RFC1213-MIB",128],["TCP-MIB",8]],
  8: [["RFC1213-MIB",129],["TCP-MIB",9]],
  9: [["RFC1213-MIB",130],["TCP-MIB",10]],
  10: [["RFC1213-MIB",131],["TCP-MIB",11]],
  11: [["RFC1213-MIB",132],["TCP-MIB",12]],
  12: [["RFC1213-MIB",133],["TCP-MIB",13]],
  13: [["RFC1213-MIB",134],["TCP-MIB",34]],
  14: [["RFC1213-MIB",141],["TCP-MIB",14]],
  15: [["RFC1213-MIB",142],["TCP-MIB",15]],
  17: [["TCP-MIB",16]],
  18: [["TCP-MIB",17]],
  19: [["TCP-MIB",18]],
  20: [["TCP-MIB",28]],
},
'.1.3.6.1.2.1.7': {
  1: [["RFC1213-MIB",143],["UDP-MIB",2]],
  2: [["RFC1213-MIB",144],["UDP-MIB",3]],
  3: [["RFC1213-MIB",145],["UDP-MIB",4]],
  4: [["RFC1213-MIB",146],["UDP-MIB",5]],
  5: [["RFC1213-MIB",147],["UDP-MIB",18]],
  7: [["UDP-MIB",8]],
  8: [["UDP-MIB",6]],
  9: [["UDP-MIB",7]],
},
'.1.3.6.1.2.1.10': {
  7: [["EtherLike-MIB",2]],
  131: [["TUNNEL-MIB",0]],
},
'.1.3.6.1.2.1.11': {
  1: [["RFC1213-MIB",173]],
  2: [["RFC1213-MIB",174]],
  3: [["RFC1213-MIB",175]],
  4: [["RFC1213-MIB",176]],
  5: [["RFC1213-MIB",177]],
  6: [["RFC1213-MIB",178]],
  8: [["RFC1213-MIB",179]],
  9: [["RFC1213-MIB",180]],
  10: [["RFC1213-MIB",181]],
  11: [["RFC1213-MIB",182]],
  12: [["RFC1213-MIB",183]],
  13: [["RFC1213-MIB",184]],
  14: [["RFC1213-MIB",185]],
  15: [["RFC1213-MIB",186]],
  16: [["RFC1213-MIB",187]],
  17: [["RFC1213-MIB",188]],
  18: [["RFC1213-MIB",189]],
  19: [["RFC1213-MIB",190]],
  20: [["RFC1213-MIB",191]],
  21: [["RFC1213-MIB",192]],
  22: [["RFC1213-MIB",193]],
  24: [["RFC1213-MIB",194]],
  25: [["RFC1213-MIB",195]],
  26: [["RFC1213-MIB",196]],
  27: [["RFC1213-MIB",197]],
  28: [["RFC1213-MIB",198]],
  29: [["RFC1213-MIB",199]],
  30: [["RFC1213-MIB",200]],
},
'.1.3.6.1.2.1.14': {
  16: [["OSPF-TRAP-MIB",0]],
},
'.1.3.6.1.2.1.16': {
  10: [["TOKEN-RING-RMON-MIB",0]],
},
'.1.3.6.1.2.1.16.1': {
  2: [["TOKEN-RING-RMON-MIB",1]],
  3: [["TOKEN-RING-RMON-MIB",30]],
  4: [["RMON2-MIB",240]],
  5: [["RMON2-MIB",259]],
  6: [["RMON2-MIB",263]],
},
'.1.3.6.1.2.1.16.2': {
  3: [["TOKEN-RING-RMON-MIB",51]],
  4: [["TOKEN-RING-RMON-MIB",80]],
  5: [["RMON2-MIB",244]],
},
'.1.3.6.1.2.1.16.4': {
  4: [["RMON2-MIB",247]],
},
'.1.3.6.1.2.1.16.6': {
  4: [["RMON2-MIB",251]],
},
'.1.3.6.1.2.1.16.7': {
  3: [["RMON2-MIB",255]],
  4: [["RMON2-MIB",275]],
},
'.1.3.6.1.2.1.16.10': {
  7: [["RMON2-MIB",267]],
  8: [["RMON2-MIB",271]],
},
'.1.3.6.1.2.1.17': {
  6: [["P-BRIDGE-MIB",0]],
  7: [["Q-BRIDGE-MIB",0]],
},
'.1.3.6.1.2.1.17.4': {
  5: [["P-BRIDGE-MIB",38]],
  6: [["P-BRIDGE-MIB",43]],
},
'.1.3.6.1.2.1.25.2.1': {
  1: [["HOST-RESOURCES-TYPES",2]],
  2: [["HOST-RESOURCES-TYPES",3]],
  3: [["HOST-RESOURCES-TYPES",4]],
  4: [["HOST-RESOURCES-TYPES",5]],
  5: [["HOST-RESOURCES-TYPES",6]],
  6: [["HOST-RESOURCES-TYPES",7]],
  7: [["HOST-RESOURCES-TYPES",8]],
  8: [["HOST-RESOURCES-TYPES",9]],
  9: [["HOST-RESOURCES-TYPES",10]],
  10: [["HOST-RESOURCES-TYPES",11]],
},
'.1.3.6.1.2.1.25.3.1': {
  1: [["HOST-RESOURCES-TYPES",13]],
  2: [["HOST-RESOURCES-TYPES",14]],
  3: [["HOST-RESOURCES-TYPES",15]],
  4: [["HOST-RESOURCES-TYPES",16]],
  5: [["HOST-RESOURCES-TYPES",17]],
  6: [["HOST-RESOURCES-TYPES",18]],
  10: [["HOST-RESOURCES-TYPES",19]],
  11: [["HOST-RESOURCES-TYPES",20]],
  12: [["HOST-RESOURCES-TYPES",21]],
  13: [["HOST-RESOURCES-TYPES",22]],
  14: [["HOST-RESOURCES-TYPES",23]],
  15: [["HOST-RESOURCES-TYPES",24]],
  16: [["HOST-RESOURCES-TYPES",25]],
  17: [["HOST-RESOURCES-TYPES",26]],
  18: [["HOST-RESOURCES-TYPES",27]],
  19: [["HOST-RESOURCES-TYPES",28]],
  20: [["HOST-RESOURCES-TYPES",29]],
  21: [["HOST-RESOURCES-TYPES",30]],
},
'.1.3.6.1.2.1.25.3.9': {
  1: [["HOST-RESOURCES-TYPES",32]],
  2: [["HOST-RESOURCES-TYPES",33]],
  3: [["HOST-RESOURCES-TYPES",34]],
  4: [["HOST-RESOURCES-TYPES",35]],
  5: [["HOST-RESOURCES-TYPES",36]],
  6: [["HOST-RESOURCES-TYPES",37]],
  7: [["HOST-RESOURCES-TYPES",38]],
  8: [["HOST-RESOURCES-TYPES",39]],
  9: [["HOST-RESOURCES-TYPES",40]],
  10: [["HOST-RESOURCES-TYPES",41]],
  11: [["HOST-RESOURCES-TYPES",42]],
  12: [["HOST-RESOURCES-TYPES",43]],
  13: [["HOST-RESOURCES-TYPES",44]],
  14: [["HOST-RESOURCES-TYPES",45]],
  15: [["HOST-RESOURCES-TYPES",46]],
  16: [["HOST-RESOURCES-TYPES",47]],
  17: [["HOST-RESOURCES-TYPES",48]],
  18: [["HOST-RESOURCES-TYPES",49]],
  19: [["HOST-RESOURCES-TYPES",50]],
  20: [["HOST-RESOURCES-TYPES",51]],
  21: [["HOST-RESOURCES-TYPES",52]],
  22: [["HOST-RESOURCES-TYPES",53]],
  23: [["HOST-RESOURCES-TYPES",54]],
},
'.1.3.6.1.2.1.25.7': {
  4: [["HOST-RESOURCES-TYPES",0]],
},
'.1.3.6.1.2.1.26': {
  0: [["MAU-MIB",63]],
  1: [["MAU-MIB",2]],
  2: [["MAU-MIB",3]],
  3: [["MAU-MIB",4]],
  5: [["MAU-MIB",5]],
  6: [["MAU-MIB",0]],
},
'.1.3.6.1.3': {
  86: [["IPV6-TCP-MIB",0]],
  87: [["IPV6-UDP-MIB",0]],
  101: [["SNMP-USM-DH-OBJECTS-MIB",0]],
},
'.1.3.6.1.4.1': {
  4: [["SMUX-MIB",0]],
  2021: [["UCD-SNMP-MIB",0]],
  8072: [["NET-SNMP-MIB",0]],
},
'.1.3.6.1.4.1.2021': {
  14: [["UCD-DEMO-MIB",0]],
},
'.1.3.6.1.4.1.2021.13': {
  1: [["UCD-IPFWACC-MIB",0]],
  2: [["UCD-IPFILTER-MIB",0]],
  14: [["UCD-DLMOD-MIB",0]],
  15: [["UCD-DISKIO-MIB",0]],
  16: [["LM-SENSORS-MIB",1]],
},
'.1.3.6.1.4.1.8072': {
  2: [["NET-SNMP-EXAMPLES-MIB",0]],
},
'.1.3.6.1.4.1.8072.1': {
  1: [["NET-SNMP-AGENT-MIB",1]],
  2: [["NET-SNMP-AGENT-MIB",2]],
  3: [["NET-SNMP-AGENT-MIB",3]],
  4: [["NET-SNMP-AGENT-MIB",4]],
  5: [["NET-SNMP-AGENT-MIB",5]],
  6: [["NET-SNMP-AGENT-MIB",6]],
  7: [["NET-SNMP-AGENT-MIB",7]],
  8: [["NET-SNMP-AGENT-MIB",8]],
  9: [["NET-SNMP-VACM-MIB",0]],
  21: [["NET-SNMP-MONITOR-MIB",1]],
  22: [["NET-SNMP-MONITOR-MIB",2]],
  23: [["NET-SNMP-MONITOR-MIB",3]],
  24: [["NET-SNMP-MONITOR-MIB",4]],
  31: [["NET-SNMP-SYSTEM-MIB",1]],
  32: [["NET-SNMP-SYSTEM-MIB",2]],
  33: [["NET-SNMP-SYSTEM-MIB",3]],
  34: [["NET-SNMP-SYSTEM-MIB",4]],
  35: [["NET-SNMP-SYSTEM-MIB",5]],
},
'.1.3.6.1.4.1.8072.1.3': {
  1: [["NET-SNMP-EXTEND-MIB",0]],
  2: [["NET-SNMP-EXTEND-MIB",1]],
  3: [["NET-SNMP-EXTEND-MIB",2]],
},
'.1.3.6.1.4.1.8072.2': {
  255: [["NET-SNMP-PASS-MIB",0]],
},
'.1.3.6.1.4.1.8072.3.1': {
  1: [["NET-SNMP-TC",0]],
  2: [["NET-SNMP-AGENT-MIB",0]],
  3: [["NET-SNMP-MONITOR-MIB",0]],
  4: [["NET-SNMP-SYSTEM-MIB",0]],
  5: [["NET-SNMP-PERIODIC-NOTIFY-MIB",0]],
},
'.1.3.6.1.4.1.8072.3.2': {
  1: [["NET-SNMP-TC",1]],
  2: [["NET-SNMP-TC",2]],
  3: [["NET-SNMP-TC",3]],
  4: [["NET-SNMP-TC",4]],
  5: [["NET-SNMP-TC",5]],
  6: [["NET-SNMP-TC",6]],
  7: [["NET-SNMP-TC",7]],
  8: [["NET-SNMP-TC",8]],
  9: [["NET-SNMP-TC",9]],
  10: [["NET-SNMP-TC",10]],
  11: [["NET-SNMP-TC",11]],
  12: [["NET-SNMP-TC",12]],
  13: [["NET-SNMP-TC",13]],
  14: [["NET-SNMP-TC",14]],
  15: [["NET-SNMP-TC",15]],
  16: [["NET-SNMP-TC",16]],
  17: [["NET-SNMP-TC",17]],
  255: [["NET-SNMP-TC",18]],
},
'.1.3.6.1.4.1.8072.3.3': {
  1: [["NET-SNMP-TC",19]],
  2: [["NET-SNMP-TC",20]],
  3: [["NET-SNMP-TC",21]],
  4: [["NET-SNMP-TC",22]],
  5: [["NET-SNMP-TC",23]],
  6: [["NET-SNMP-TC",24]],
  7: [["NET-SNMP-TC",25]],
  8: [["NET-SNMP-TC",26]],
  9: [["NET-SNMP-TC",27]],
  10: [["NET-SNMP-TC",28]],
},
'.1.3.6.1.4.1.8072.4.0': {
  1: [["NET-SNMP-AGENT-MIB",44]],
  2: [["NET-SNMP-AGENT-MIB",45]],
  3: [["NET-SNMP-AGENT-MIB",46]],
},
'.1.3.6.1.4.1.8072.5.2': {
  2: [["NET-SNMP-AGENT-MIB",47]],
  4: [["NET-SNMP-AGENT-MIB",48]],
  7: [["NET-SNMP-AGENT-MIB",49]],
  8: [["NET-SNMP-AGENT-MIB",52]],
  9: [["NET-SNMP-AGENT-MIB",53]],
},
'.1.3.6.1.6.1': {
  1: [["SNMPv2-TM",1]],
  2: [["SNMPv2-TM",2]],
  3: [["SNMPv2-TM",3]],
  4: [["SNMPv2-TM",4]],
  5: [["SNMPv2-TM",5]],
  8: [["SNMP-TLS-TM-MIB",5]],
  9: [["SNMP-TLS-TM-MIB",6]],
},
'.1.3.6.1.6.2': {
  1: [["SNMPv2-TM",6]],
},
'.1.3.6.1.6.3': {
  1: [["SNMPv2-MIB",0]],
  10: [["SNMP-FRAMEWORK-MIB",0]],
  11: [["SNMP-MPD-MIB",0]],
  12: [["SNMP-TARGET-MIB",0]],
  13: [["SNMP-NOTIFICATION-MIB",0]],
  14: [["SNMP-PROXY-MIB",0]],
  15: [["SNMP-USER-BASED-SM-MIB",0]],
  16: [["SNMP-VIEW-BASED-ACM-MIB",0]],
  18: [["SNMP-COMMUNITY-MIB",0]],
  19: [["SNMPv2-TM",0]],
  20: [["SNMP-USM-AES-MIB",0]],
},
'.1.3.6.1.6.3.1.1.5': {
  3: [["IF-MIB",61]],
  4: [["IF-MIB",62]],
},
'.1.3.6.1.6.3.10.1.1': {
  1: [["SNMP-USER-BASED-SM-MIB",3]],
  2: [["SNMP-USER-BASED-SM-MIB",4]],
  3: [["SNMP-USER-BASED-SM-MIB",5]],
  4: [["SNMP-USM-HMAC-SHA2-MIB",1]],
  5: [["SNMP-USM-HMAC-SHA2-MIB",2]],
  6: [["SNMP-USM-HMAC-SHA2-MIB",3]],
  7: [["SNMP-USM-HMAC-SHA2-MIB",4]],
},
'.1.3.6.1.6.3.10.1.2': {
  1: [["SNMP-USER-BASED-SM-MIB",6]],
  2: [["SNMP-USER-BASED-SM-MIB",7]],
  4: [["SNMP-USM-AES-MIB",1]],
},
};

export const MODULES: readonly IndexedModule[] = [
{
name: "AGENTX-MIB",
revision: "2000-01-10T00:00Z",
imports: ["SNMPv2-SMI","SNMP-FRAMEWORK-MIB","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 3,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[74,0],"oid":".1.3.6.1.2.1"},
],
body: `
agentxMIB	^mib-2	74	MODULE-IDENTITY
agentxObjects	agentxMIB	1
agentxGeneral	agentxObjects	1
agentxConnection	agentxObjects	2
agentxSession	agentxObjects	3
agentxRegistration	agentxObjects	4
agentxDefaultTimeout	agentxGeneral	1	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,255],"units":"seconds",
 "defaultValue":"5"}
agentxMasterAgentXVer	agentxGeneral	2	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[1,255]}
agentxConnTableLastChange	agentxConnection	1	OBJECT-TYPE	current	read-only	TimeStamp
agentxConnectionTable	agentxConnection	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
agentxConnectionEntry	agentxConnectionTable	1	OBJECT-TYPE	current	not-accessible	AgentxConnectionEntry	{"index":["agentxConnIndex"]}
agentxConnIndex	agentxConnectionEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
agentxConnOpenTime	agentxConnectionEntry	2	OBJECT-TYPE	current	read-only	TimeStamp
agentxConnTransportDomain	agentxConnectionEntry	3	OBJECT-TYPE	current	read-only	TDomain
agentxConnTransportAddress	agentxConnectionEntry	4	OBJECT-TYPE	current	read-only	AgentxTAddress
agentxSessionTableLastChange	agentxSession	1	OBJECT-TYPE	current	read-only	TimeStamp
agentxSessionTable	agentxSession	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
agentxSessionEntry	agentxSessionTable	1	OBJECT-TYPE	current	not-accessible	AgentxSessionEntry	{"index":["agentxConnIndex",
 "agentxSessionIndex"]}
agentxSessionIndex	agentxSessionEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[0,4294967295]}
agentxSessionObjectID	agentxSessionEntry	2	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
agentxSessionDescr	agentxSessionEntry	3	OBJECT-TYPE	current	read-only	SnmpAdminString
agentxSessionAdminStatus	agentxSessionEntry	4	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["up",1,
 "down",2]}
agentxSessionOpenTime	agentxSessionEntry	5	OBJECT-TYPE	current	read-only	TimeStamp
agentxSessionAgentXVer	agentxSessionEntry	6	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[1,255]}
agentxSessionTimeout	agentxSessionEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,255],
 "units":"seconds"}
agentxRegistrationTableLastChange	agentxRegistration	1	OBJECT-TYPE	current	read-only	TimeStamp
agentxRegistrationTable	agentxRegistration	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
agentxRegistrationEntry	agentxRegistrationTable	1	OBJECT-TYPE	current	not-accessible	AgentxRegistrationEntry	{"index":["agentxConnIndex",
 "agentxSessionIndex","agentxRegIndex"]}
agentxRegIndex	agentxRegistrationEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
agentxRegContext	agentxRegistrationEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
agentxRegStart	agentxRegistrationEntry	3	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
agentxRegRangeSubId	agentxRegistrationEntry	4	OBJECT-TYPE	current	read-only	Unsigned32
agentxRegUpperBound	agentxRegistrationEntry	5	OBJECT-TYPE	current	read-only	Unsigned32
agentxRegPriority	agentxRegistrationEntry	6	OBJECT-TYPE	current	read-only	Unsigned32
agentxRegTimeout	agentxRegistrationEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,255],
 "units":"seconds"}
agentxRegInstance	agentxRegistrationEntry	8	OBJECT-TYPE	current	read-only	TruthValue
agentxConformance	agentxMIB	2
agentxMIBGroups	agentxConformance	1
agentxMIBCompliances	agentxConformance	2
agentxMIBCompliance	agentxMIBCompliances	1	MODULE-COMPLIANCE	current
agentxMIBGroup	agentxMIBGroups	1	OBJECT-GROUP	current			{"objects":["agentxDefaultTimeout",
 "agentxMasterAgentXVer","agentxConnTableLastChange","agentxConnOpenTime",
 "agentxConnTransportDomain","agentxConnTransportAddress","agentxSessionTableLastChange",
 "agentxSessionTimeout","agentxSessionObjectID","agentxSessionDescr","agentxSessionAdminStatus",
 "agentxSessionOpenTime","agentxSessionAgentXVer","agentxRegistrationTableLastChange",
 "agentxRegContext","agentxRegStart","agentxRegRangeSubId","agentxRegUpperBound","agentxRegPriority",
 "agentxRegTimeout","agentxRegInstance"]}

AgentxTAddress	1	OCTET STRING	{"ranges":[0,255]}

SNMPv2-SMI	["mib-2"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
SNMPv2-TC	["TimeStamp","TruthValue","TDomain"]`,
},
{
name: "BGP4-MIB",
revision: "2006-01-11T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 4,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[15,0],"oid":".1.3.6.1.2.1"},
],
body: `
bgp	^mib-2	15	MODULE-IDENTITY
bgpVersion	bgp	1	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,255]}
bgpLocalAs	bgp	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
bgpPeerTable	bgp	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
bgpPeerEntry	bgpPeerTable	1	OBJECT-TYPE	current	not-accessible	BgpPeerEntry	{"index":["bgpPeerRemoteAddr"]}
bgpPeerIdentifier	bgpPeerEntry	1	OBJECT-TYPE	current	read-only	IpAddress
bgpPeerState	bgpPeerEntry	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["idle",1,"connect",2,
 "active",3,"opensent",4,"openconfirm",5,"established",6]}
bgpPeerAdminStatus	bgpPeerEntry	3	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["stop",1,"start",2]}
bgpPeerNegotiatedVersion	bgpPeerEntry	4	OBJECT-TYPE	current	read-only	Integer32
bgpPeerLocalAddr	bgpPeerEntry	5	OBJECT-TYPE	current	read-only	IpAddress
bgpPeerLocalPort	bgpPeerEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
bgpPeerRemoteAddr	bgpPeerEntry	7	OBJECT-TYPE	current	read-only	IpAddress
bgpPeerRemotePort	bgpPeerEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
bgpPeerRemoteAs	bgpPeerEntry	9	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
bgpPeerInUpdates	bgpPeerEntry	10	OBJECT-TYPE	current	read-only	Counter32
bgpPeerOutUpdates	bgpPeerEntry	11	OBJECT-TYPE	current	read-only	Counter32
bgpPeerInTotalMessages	bgpPeerEntry	12	OBJECT-TYPE	current	read-only	Counter32
bgpPeerOutTotalMessages	bgpPeerEntry	13	OBJECT-TYPE	current	read-only	Counter32
bgpPeerLastError	bgpPeerEntry	14	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[2,2]}
bgpPeerFsmEstablishedTransitions	bgpPeerEntry	15	OBJECT-TYPE	current	read-only	Counter32
bgpPeerFsmEstablishedTime	bgpPeerEntry	16	OBJECT-TYPE	current	read-only	Gauge32	{"units":"seconds"}
bgpPeerConnectRetryInterval	bgpPeerEntry	17	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535],
 "units":"seconds"}
bgpPeerHoldTime	bgpPeerEntry	18	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,0,3,65535],
 "units":"seconds"}
bgpPeerKeepAlive	bgpPeerEntry	19	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,0,1,21845],
 "units":"seconds"}
bgpPeerHoldTimeConfigured	bgpPeerEntry	20	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,0,3,65535],
 "units":"seconds"}
bgpPeerKeepAliveConfigured	bgpPeerEntry	21	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,0,1,21845],
 "units":"seconds"}
bgpPeerMinASOriginationInterval	bgpPeerEntry	22	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535],
 "units":"seconds"}
bgpPeerMinRouteAdvertisementInterval	bgpPeerEntry	23	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535],
 "units":"seconds"}
bgpPeerInUpdateElapsedTime	bgpPeerEntry	24	OBJECT-TYPE	current	read-only	Gauge32	{"units":"seconds"}
bgpIdentifier	bgp	4	OBJECT-TYPE	current	read-only	IpAddress
bgpRcvdPathAttrTable	bgp	5	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
bgpPathAttrEntry	bgpRcvdPathAttrTable	1	OBJECT-TYPE	obsolete	not-accessible	BgpPathAttrEntry	{"index":["bgpPathAttrDestNetwork",
 "bgpPathAttrPeer"]}
bgpPathAttrPeer	bgpPathAttrEntry	1	OBJECT-TYPE	obsolete	read-only	IpAddress
bgpPathAttrDestNetwork	bgpPathAttrEntry	2	OBJECT-TYPE	obsolete	read-only	IpAddress
bgpPathAttrOrigin	bgpPathAttrEntry	3	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["igp",1,"egp",2,
 "incomplete",3]}
bgpPathAttrASPath	bgpPathAttrEntry	4	OBJECT-TYPE	obsolete	read-only	OCTET STRING	{"ranges":[2,255]}
bgpPathAttrNextHop	bgpPathAttrEntry	5	OBJECT-TYPE	obsolete	read-only	IpAddress
bgpPathAttrInterASMetric	bgpPathAttrEntry	6	OBJECT-TYPE	obsolete	read-only	Integer32
bgp4PathAttrTable	bgp	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
bgp4PathAttrEntry	bgp4PathAttrTable	1	OBJECT-TYPE	current	not-accessible	Bgp4PathAttrEntry	{"index":["bgp4PathAttrIpAddrPrefix",
 "bgp4PathAttrIpAddrPrefixLen","bgp4PathAttrPeer"]}
bgp4PathAttrPeer	bgp4PathAttrEntry	1	OBJECT-TYPE	current	read-only	IpAddress
bgp4PathAttrIpAddrPrefixLen	bgp4PathAttrEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,32]}
bgp4PathAttrIpAddrPrefix	bgp4PathAttrEntry	3	OBJECT-TYPE	current	read-only	IpAddress
bgp4PathAttrOrigin	bgp4PathAttrEntry	4	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["igp",1,
 "egp",2,"incomplete",3]}
bgp4PathAttrASPathSegment	bgp4PathAttrEntry	5	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[2,255]}
bgp4PathAttrNextHop	bgp4PathAttrEntry	6	OBJECT-TYPE	current	read-only	IpAddress
bgp4PathAttrMultiExitDisc	bgp4PathAttrEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,2147483647]}
bgp4PathAttrLocalPref	bgp4PathAttrEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,2147483647]}
bgp4PathAttrAtomicAggregate	bgp4PathAttrEntry	9	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["lessSpecificRouteNotSelected",1,
 "lessSpecificRouteSelected",2]}
bgp4PathAttrAggregatorAS	bgp4PathAttrEntry	10	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
bgp4PathAttrAggregatorAddr	bgp4PathAttrEntry	11	OBJECT-TYPE	current	read-only	IpAddress
bgp4PathAttrCalcLocalPref	bgp4PathAttrEntry	12	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,2147483647]}
bgp4PathAttrBest	bgp4PathAttrEntry	13	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["false",1,
 "true",2]}
bgp4PathAttrUnknown	bgp4PathAttrEntry	14	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,255]}
bgpNotification	bgp	0
bgpEstablishedNotification	bgpNotification	1	NOTIFICATION-TYPE	current			{"objects":["bgpPeerRemoteAddr",
 "bgpPeerLastError","bgpPeerState"]}
bgpBackwardTransNotification	bgpNotification	2	NOTIFICATION-TYPE	current			{"objects":["bgpPeerRemoteAddr",
 "bgpPeerLastError","bgpPeerState"]}
bgpTraps	bgp	7
bgpEstablished	bgpTraps	1	NOTIFICATION-TYPE	deprecated			{"objects":["bgpPeerLastError",
 "bgpPeerState"]}
bgpBackwardTransition	bgpTraps	2	NOTIFICATION-TYPE	deprecated			{"objects":["bgpPeerLastError",
 "bgpPeerState"]}
bgp4MIBConformance	bgp	8
bgp4MIBCompliances	bgp4MIBConformance	1
bgp4MIBGroups	bgp4MIBConformance	2
bgp4MIBCompliance	bgp4MIBCompliances	1	MODULE-COMPLIANCE	current
bgp4MIBDeprecatedCompliances	bgp4MIBCompliances	2	MODULE-COMPLIANCE	deprecated
bgp4MIBObsoleteCompliances	bgp4MIBCompliances	3	MODULE-COMPLIANCE	obsolete
bgp4MIBGlobalsGroup	bgp4MIBGroups	1	OBJECT-GROUP	current			{"objects":["bgpVersion","bgpLocalAs",
 "bgpIdentifier"]}
bgp4MIBPeerGroup	bgp4MIBGroups	2	OBJECT-GROUP	current			{"objects":["bgpPeerIdentifier",
 "bgpPeerState","bgpPeerAdminStatus","bgpPeerNegotiatedVersion","bgpPeerLocalAddr",
 "bgpPeerLocalPort","bgpPeerRemoteAddr","bgpPeerRemotePort","bgpPeerRemoteAs","bgpPeerInUpdates",
 "bgpPeerOutUpdates","bgpPeerInTotalMessages","bgpPeerOutTotalMessages","bgpPeerLastError",
 "bgpPeerFsmEstablishedTransitions","bgpPeerFsmEstablishedTime","bgpPeerConnectRetryInterval",
 "bgpPeerHoldTime","bgpPeerKeepAlive","bgpPeerHoldTimeConfigured","bgpPeerKeepAliveConfigured",
 "bgpPeerMinASOriginationInterval","bgpPeerMinRouteAdvertisementInterval",
 "bgpPeerInUpdateElapsedTime"]}
bgpRcvdPathAttrGroup	bgp4MIBGroups	3	OBJECT-GROUP	obsolete			{"objects":["bgpPathAttrPeer",
 "bgpPathAttrDestNetwork","bgpPathAttrOrigin","bgpPathAttrASPath","bgpPathAttrNextHop",
 "bgpPathAttrInterASMetric"]}
bgp4MIBPathAttrGroup	bgp4MIBGroups	4	OBJECT-GROUP	current			{"objects":["bgp4PathAttrPeer",
 "bgp4PathAttrIpAddrPrefixLen","bgp4PathAttrIpAddrPrefix","bgp4PathAttrOrigin",
 "bgp4PathAttrASPathSegment","bgp4PathAttrNextHop","bgp4PathAttrMultiExitDisc",
 "bgp4PathAttrLocalPref","bgp4PathAttrAtomicAggregate","bgp4PathAttrAggregatorAS",
 "bgp4PathAttrAggregatorAddr","bgp4PathAttrCalcLocalPref","bgp4PathAttrBest","bgp4PathAttrUnknown"]}
bgp4MIBTrapGroup	bgp4MIBGroups	5	NOTIFICATION-GROUP	deprecated			{"objects":["bgpEstablished",
 "bgpBackwardTransition"]}
bgp4MIBNotificationGroup	bgp4MIBGroups	6	NOTIFICATION-GROUP	current			{"objects":["bgpEstablishedNotification",
 "bgpBackwardTransNotification"]}


SNMPv2-SMI	["mib-2"]`,
},
{
name: "BRIDGE-MIB",
revision: "2005-09-19T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB"],
mentions: [],
anonymousCount: 0,
rank: 8,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[17,0],"oid":".1.3.6.1.2.1"},
],
body: `
dot1dBridge	^mib-2	17	MODULE-IDENTITY
dot1dNotifications	dot1dBridge	0
dot1dBase	dot1dBridge	1
dot1dStp	dot1dBridge	2
dot1dSr	dot1dBridge	3
dot1dTp	dot1dBridge	4
dot1dStatic	dot1dBridge	5
dot1dConformance	dot1dBridge	8
dot1dBaseBridgeAddress	dot1dBase	1	OBJECT-TYPE	current	read-only	MacAddress
dot1dBaseNumPorts	dot1dBase	2	OBJECT-TYPE	current	read-only	Integer32	{"units":"ports"}
dot1dBaseType	dot1dBase	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "transparent-only",2,"sourceroute-only",3,"srt",4]}
dot1dBasePortTable	dot1dBase	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dBasePortEntry	dot1dBasePortTable	1	OBJECT-TYPE	current	not-accessible	Dot1dBasePortEntry	{"index":["dot1dBasePort"]}
dot1dBasePort	dot1dBasePortEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
dot1dBasePortIfIndex	dot1dBasePortEntry	2	OBJECT-TYPE	current	read-only	InterfaceIndex
dot1dBasePortCircuit	dot1dBasePortEntry	3	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
dot1dBasePortDelayExceededDiscards	dot1dBasePortEntry	4	OBJECT-TYPE	current	read-only	Counter32
dot1dBasePortMtuExceededDiscards	dot1dBasePortEntry	5	OBJECT-TYPE	current	read-only	Counter32
dot1dStpProtocolSpecification	dot1dStp	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "decLb100",2,"ieee8021d",3]}
dot1dStpPriority	dot1dStp	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,65535]}
dot1dStpTimeSinceTopologyChange	dot1dStp	3	OBJECT-TYPE	current	read-only	TimeTicks	{"units":"centi-seconds"}
dot1dStpTopChanges	dot1dStp	4	OBJECT-TYPE	current	read-only	Counter32
dot1dStpDesignatedRoot	dot1dStp	5	OBJECT-TYPE	current	read-only	BridgeId
dot1dStpRootCost	dot1dStp	6	OBJECT-TYPE	current	read-only	Integer32
dot1dStpRootPort	dot1dStp	7	OBJECT-TYPE	current	read-only	Integer32
dot1dStpMaxAge	dot1dStp	8	OBJECT-TYPE	current	read-only	Timeout	{"units":"centi-seconds"}
dot1dStpHelloTime	dot1dStp	9	OBJECT-TYPE	current	read-only	Timeout	{"units":"centi-seconds"}
dot1dStpHoldTime	dot1dStp	10	OBJECT-TYPE	current	read-only	Integer32	{"units":"centi-seconds"}
dot1dStpForwardDelay	dot1dStp	11	OBJECT-TYPE	current	read-only	Timeout	{"units":"centi-seconds"}
dot1dStpBridgeMaxAge	dot1dStp	12	OBJECT-TYPE	current	read-write	Timeout	{"ranges":[600,4000],"units":"centi-seconds"}
dot1dStpBridgeHelloTime	dot1dStp	13	OBJECT-TYPE	current	read-write	Timeout	{"ranges":[100,1000],
 "units":"centi-seconds"}
dot1dStpBridgeForwardDelay	dot1dStp	14	OBJECT-TYPE	current	read-write	Timeout	{"ranges":[400,3000],
 "units":"centi-seconds"}
dot1dStpPortTable	dot1dStp	15	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dStpPortEntry	dot1dStpPortTable	1	OBJECT-TYPE	current	not-accessible	Dot1dStpPortEntry	{"index":["dot1dStpPort"]}
dot1dStpPort	dot1dStpPortEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
dot1dStpPortPriority	dot1dStpPortEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,255]}
dot1dStpPortState	dot1dStpPortEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["disabled",1,
 "blocking",2,"listening",3,"learning",4,"forwarding",5,"broken",6]}
dot1dStpPortEnable	dot1dStpPortEntry	4	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["enabled",1,
 "disabled",2]}
dot1dStpPortPathCost	dot1dStpPortEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
dot1dStpPortDesignatedRoot	dot1dStpPortEntry	6	OBJECT-TYPE	current	read-only	BridgeId
dot1dStpPortDesignatedCost	dot1dStpPortEntry	7	OBJECT-TYPE	current	read-only	Integer32
dot1dStpPortDesignatedBridge	dot1dStpPortEntry	8	OBJECT-TYPE	current	read-only	BridgeId
dot1dStpPortDesignatedPort	dot1dStpPortEntry	9	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[2,2]}
dot1dStpPortForwardTransitions	dot1dStpPortEntry	10	OBJECT-TYPE	current	read-only	Counter32
dot1dStpPortPathCost32	dot1dStpPortEntry	11	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,200000000]}
dot1dTpLearnedEntryDiscards	dot1dTp	1	OBJECT-TYPE	current	read-only	Counter32
dot1dTpAgingTime	dot1dTp	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[10,1000000],"units":"seconds"}
dot1dTpFdbTable	dot1dTp	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dTpFdbEntry	dot1dTpFdbTable	1	OBJECT-TYPE	current	not-accessible	Dot1dTpFdbEntry	{"index":["dot1dTpFdbAddress"]}
dot1dTpFdbAddress	dot1dTpFdbEntry	1	OBJECT-TYPE	current	read-only	MacAddress
dot1dTpFdbPort	dot1dTpFdbEntry	2	OBJECT-TYPE	current	read-only	Integer32
dot1dTpFdbStatus	dot1dTpFdbEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,
 "invalid",2,"learned",3,"self",4,"mgmt",5]}
dot1dTpPortTable	dot1dTp	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dTpPortEntry	dot1dTpPortTable	1	OBJECT-TYPE	current	not-accessible	Dot1dTpPortEntry	{"index":["dot1dTpPort"]}
dot1dTpPort	dot1dTpPortEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
dot1dTpPortMaxInfo	dot1dTpPortEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"units":"bytes"}
dot1dTpPortInFrames	dot1dTpPortEntry	3	OBJECT-TYPE	current	read-only	Counter32	{"units":"frames"}
dot1dTpPortOutFrames	dot1dTpPortEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"frames"}
dot1dTpPortInDiscards	dot1dTpPortEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"frames"}
dot1dStaticTable	dot1dStatic	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dStaticEntry	dot1dStaticTable	1	OBJECT-TYPE	current	not-accessible	Dot1dStaticEntry	{"index":["dot1dStaticAddress",
 "dot1dStaticReceivePort"]}
dot1dStaticAddress	dot1dStaticEntry	1	OBJECT-TYPE	current	read-create	MacAddress
dot1dStaticReceivePort	dot1dStaticEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,65535]}
dot1dStaticAllowedToGoTo	dot1dStaticEntry	3	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,512]}
dot1dStaticStatus	dot1dStaticEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["other",1,
 "invalid",2,"permanent",3,"deleteOnReset",4,"deleteOnTimeout",5]}
newRoot	dot1dNotifications	1	NOTIFICATION-TYPE	current
topologyChange	dot1dNotifications	2	NOTIFICATION-TYPE	current
dot1dGroups	dot1dConformance	1
dot1dCompliances	dot1dConformance	2
dot1dBaseBridgeGroup	dot1dGroups	1	OBJECT-GROUP	current			{"objects":["dot1dBaseBridgeAddress",
 "dot1dBaseNumPorts","dot1dBaseType"]}
dot1dBasePortGroup	dot1dGroups	2	OBJECT-GROUP	current			{"objects":["dot1dBasePort",
 "dot1dBasePortIfIndex","dot1dBasePortCircuit","dot1dBasePortDelayExceededDiscards",
 "dot1dBasePortMtuExceededDiscards"]}
dot1dStpBridgeGroup	dot1dGroups	3	OBJECT-GROUP	current			{"objects":["dot1dStpProtocolSpecification",
 "dot1dStpPriority","dot1dStpTimeSinceTopologyChange","dot1dStpTopChanges","dot1dStpDesignatedRoot",
 "dot1dStpRootCost","dot1dStpRootPort","dot1dStpMaxAge","dot1dStpHelloTime","dot1dStpHoldTime",
 "dot1dStpForwardDelay","dot1dStpBridgeMaxAge","dot1dStpBridgeHelloTime",
 "dot1dStpBridgeForwardDelay"]}
dot1dStpPortGroup	dot1dGroups	4	OBJECT-GROUP	current			{"objects":["dot1dStpPort",
 "dot1dStpPortPriority","dot1dStpPortState","dot1dStpPortEnable","dot1dStpPortPathCost",
 "dot1dStpPortDesignatedRoot","dot1dStpPortDesignatedCost","dot1dStpPortDesignatedBridge",
 "dot1dStpPortDesignatedPort","dot1dStpPortForwardTransitions"]}
dot1dStpPortGroup2	dot1dGroups	5	OBJECT-GROUP	current			{"objects":["dot1dStpPort",
 "dot1dStpPortPriority","dot1dStpPortState","dot1dStpPortEnable","dot1dStpPortDesignatedRoot",
 "dot1dStpPortDesignatedCost","dot1dStpPortDesignatedBridge","dot1dStpPortDesignatedPort",
 "dot1dStpPortForwardTransitions","dot1dStpPortPathCost32"]}
dot1dStpPortGroup3	dot1dGroups	6	OBJECT-GROUP	current			{"objects":["dot1dStpPortPathCost32"]}
dot1dTpBridgeGroup	dot1dGroups	7	OBJECT-GROUP	current			{"objects":["dot1dTpLearnedEntryDiscards",
 "dot1dTpAgingTime"]}
dot1dTpFdbGroup	dot1dGroups	8	OBJECT-GROUP	current			{"objects":["dot1dTpFdbAddress",
 "dot1dTpFdbPort","dot1dTpFdbStatus"]}
dot1dTpGroup	dot1dGroups	9	OBJECT-GROUP	current			{"objects":["dot1dTpPort","dot1dTpPortMaxInfo",
 "dot1dTpPortInFrames","dot1dTpPortOutFrames","dot1dTpPortInDiscards"]}
dot1dStaticGroup	dot1dGroups	10	OBJECT-GROUP	current			{"objects":["dot1dStaticAddress",
 "dot1dStaticReceivePort","dot1dStaticAllowedToGoTo","dot1dStaticStatus"]}
dot1dNotificationGroup	dot1dGroups	11	NOTIFICATION-GROUP	current			{"objects":["newRoot",
 "topologyChange"]}
bridgeCompliance1493	dot1dCompliances	1	MODULE-COMPLIANCE	current
bridgeCompliance4188	dot1dCompliances	2	MODULE-COMPLIANCE	current

BridgeId	1	OCTET STRING	{"ranges":[8,8]}
Timeout	1	Integer32	{"hint":"d"}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["MacAddress"]
IF-MIB	["InterfaceIndex"]`,
},
{
name: "DISMAN-EVENT-MIB",
revision: "2000-10-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMPv2-MIB","SNMP-TARGET-MIB","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 10,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[88,0],"oid":".1.3.6.1.2.1"},
  {"name":"sysUpTime","from":"SNMPv2-MIB","children":[0,31],"oid":".1.3.6.1.2.1.1.3"},
],
body: `
dismanEventMIB	^mib-2	88	MODULE-IDENTITY
dismanEventMIBObjects	dismanEventMIB	1
mteResource	dismanEventMIBObjects	1
mteTrigger	dismanEventMIBObjects	2
mteObjects	dismanEventMIBObjects	3
mteEvent	dismanEventMIBObjects	4
mteResourceSampleMinimum	mteResource	1	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,2147483647],
 "units":"seconds"}
mteResourceSampleInstanceMaximum	mteResource	2	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"instances"}
mteResourceSampleInstances	mteResource	3	OBJECT-TYPE	current	read-only	Gauge32	{"units":"instances"}
mteResourceSampleInstancesHigh	mteResource	4	OBJECT-TYPE	current	read-only	Gauge32	{"units":"instances"}
mteResourceSampleInstanceLacks	mteResource	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"instances"}
mteTriggerFailures	mteTrigger	1	OBJECT-TYPE	current	read-only	Counter32	{"units":"failures"}
mteTriggerTable	mteTrigger	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteTriggerEntry	mteTriggerTable	1	OBJECT-TYPE	current	not-accessible	MteTriggerEntry	{"index":["mteOwner",
 "*mteTriggerName"]}
mteOwner	mteTriggerEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
mteTriggerName	mteTriggerEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
mteTriggerComment	mteTriggerEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
mteTriggerTest	mteTriggerEntry	4	OBJECT-TYPE	current	read-create	BITS	{"labels":["existence",0,
 "boolean",1,"threshold",2],"defaultValue":"{ boolean }"}
mteTriggerSampleType	mteTriggerEntry	5	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["absoluteValue",1,
 "deltaValue",2],"defaultValue":"absoluteValue"}
mteTriggerValueID	mteTriggerEntry	6	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER	{"defaultValue":"zeroDotZero"}
mteTriggerValueIDWildcard	mteTriggerEntry	7	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
mteTriggerTargetTag	mteTriggerEntry	8	OBJECT-TYPE	current	read-create	SnmpTagValue	{"defaultValue":"''H"}
mteTriggerContextName	mteTriggerEntry	9	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
mteTriggerContextNameWildcard	mteTriggerEntry	10	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
mteTriggerFrequency	mteTriggerEntry	11	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"seconds",
 "defaultValue":"600"}
mteTriggerObjectsOwner	mteTriggerEntry	12	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerObjects	mteTriggerEntry	13	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerEnabled	mteTriggerEntry	14	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
mteTriggerEntryStatus	mteTriggerEntry	15	OBJECT-TYPE	current	read-create	RowStatus
mteTriggerDeltaTable	mteTrigger	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteTriggerDeltaEntry	mteTriggerDeltaTable	1	OBJECT-TYPE	current	not-accessible	MteTriggerDeltaEntry	{"index":["mteOwner",
 "*mteTriggerName"]}
sysUpTimeInstance	^sysUpTime	0
mteTriggerDeltaDiscontinuityID	mteTriggerDeltaEntry	1	OBJECT-TYPE	current	read-write	OBJECT IDENTIFIER	{"defaultValue":"sysUpTimeInstance"}
mteTriggerDeltaDiscontinuityIDWildcard	mteTriggerDeltaEntry	2	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
mteTriggerDeltaDiscontinuityIDType	mteTriggerDeltaEntry	3	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["timeTicks",1,
 "timeStamp",2,"dateAndTime",3],"defaultValue":"timeTicks"}
mteTriggerExistenceTable	mteTrigger	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteTriggerExistenceEntry	mteTriggerExistenceTable	1	OBJECT-TYPE	current	not-accessible	MteTriggerExistenceEntry	{"index":["mteOwner",
 "*mteTriggerName"]}
mteTriggerExistenceTest	mteTriggerExistenceEntry	1	OBJECT-TYPE	current	read-write	BITS	{"labels":["present",0,
 "absent",1,"changed",2],"defaultValue":"{ present , absent }"}
mteTriggerExistenceStartup	mteTriggerExistenceEntry	2	OBJECT-TYPE	current	read-write	BITS	{"labels":["present",0,
 "absent",1],"defaultValue":"{ present , absent }"}
mteTriggerExistenceObjectsOwner	mteTriggerExistenceEntry	3	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerExistenceObjects	mteTriggerExistenceEntry	4	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerExistenceEventOwner	mteTriggerExistenceEntry	5	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerExistenceEvent	mteTriggerExistenceEntry	6	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerBooleanTable	mteTrigger	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteTriggerBooleanEntry	mteTriggerBooleanTable	1	OBJECT-TYPE	current	not-accessible	MteTriggerBooleanEntry	{"index":["mteOwner",
 "*mteTriggerName"]}
mteTriggerBooleanComparison	mteTriggerBooleanEntry	1	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["unequal",1,
 "equal",2,"less",3,"lessOrEqual",4,"greater",5,"greaterOrEqual",6],"defaultValue":"unequal"}
mteTriggerBooleanValue	mteTriggerBooleanEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
mteTriggerBooleanStartup	mteTriggerBooleanEntry	3	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"true"}
mteTriggerBooleanObjectsOwner	mteTriggerBooleanEntry	4	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerBooleanObjects	mteTriggerBooleanEntry	5	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerBooleanEventOwner	mteTriggerBooleanEntry	6	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerBooleanEvent	mteTriggerBooleanEntry	7	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdTable	mteTrigger	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteTriggerThresholdEntry	mteTriggerThresholdTable	1	OBJECT-TYPE	current	not-accessible	MteTriggerThresholdEntry	{"index":["mteOwner",
 "*mteTriggerName"]}
mteTriggerThresholdStartup	mteTriggerThresholdEntry	1	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["rising",1,
 "falling",2,"risingOrFalling",3],"defaultValue":"risingOrFalling"}
mteTriggerThresholdRising	mteTriggerThresholdEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
mteTriggerThresholdFalling	mteTriggerThresholdEntry	3	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
mteTriggerThresholdDeltaRising	mteTriggerThresholdEntry	4	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
mteTriggerThresholdDeltaFalling	mteTriggerThresholdEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
mteTriggerThresholdObjectsOwner	mteTriggerThresholdEntry	6	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdObjects	mteTriggerThresholdEntry	7	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdRisingEventOwner	mteTriggerThresholdEntry	8	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdRisingEvent	mteTriggerThresholdEntry	9	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdFallingEventOwner	mteTriggerThresholdEntry	10	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdFallingEvent	mteTriggerThresholdEntry	11	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdDeltaRisingEventOwner	mteTriggerThresholdEntry	12	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdDeltaRisingEvent	mteTriggerThresholdEntry	13	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdDeltaFallingEventOwner	mteTriggerThresholdEntry	14	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteTriggerThresholdDeltaFallingEvent	mteTriggerThresholdEntry	15	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteObjectsTable	mteObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteObjectsEntry	mteObjectsTable	1	OBJECT-TYPE	current	not-accessible	MteObjectsEntry	{"index":["mteOwner",
 "mteObjectsName","mteObjectsIndex"]}
mteObjectsName	mteObjectsEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
mteObjectsIndex	mteObjectsEntry	2	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
mteObjectsID	mteObjectsEntry	3	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER	{"defaultValue":"zeroDotZero"}
mteObjectsIDWildcard	mteObjectsEntry	4	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
mteObjectsEntryStatus	mteObjectsEntry	5	OBJECT-TYPE	current	read-create	RowStatus
mteEventFailures	mteEvent	1	OBJECT-TYPE	current	read-only	Counter32
mteEventTable	mteEvent	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteEventEntry	mteEventTable	1	OBJECT-TYPE	current	not-accessible	MteEventEntry	{"index":["mteOwner",
 "*mteEventName"]}
mteEventName	mteEventEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
mteEventComment	mteEventEntry	2	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
mteEventActions	mteEventEntry	3	OBJECT-TYPE	current	read-create	BITS	{"labels":["notification",0,
 "set",1],"defaultValue":"{ }"}
mteEventEnabled	mteEventEntry	4	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
mteEventEntryStatus	mteEventEntry	5	OBJECT-TYPE	current	read-create	RowStatus
mteEventNotificationTable	mteEvent	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteEventNotificationEntry	mteEventNotificationTable	1	OBJECT-TYPE	current	not-accessible	MteEventNotificationEntry	{"index":["mteOwner",
 "*mteEventName"]}
mteEventNotification	mteEventNotificationEntry	1	OBJECT-TYPE	current	read-write	OBJECT IDENTIFIER	{"defaultValue":"zeroDotZero"}
mteEventNotificationObjectsOwner	mteEventNotificationEntry	2	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteEventNotificationObjects	mteEventNotificationEntry	3	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
mteEventSetTable	mteEvent	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mteEventSetEntry	mteEventSetTable	1	OBJECT-TYPE	current	not-accessible	MteEventSetEntry	{"index":["mteOwner",
 "*mteEventName"]}
mteEventSetObject	mteEventSetEntry	1	OBJECT-TYPE	current	read-write	OBJECT IDENTIFIER	{"defaultValue":"zeroDotZero"}
mteEventSetObjectWildcard	mteEventSetEntry	2	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
mteEventSetValue	mteEventSetEntry	3	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
mteEventSetTargetTag	mteEventSetEntry	4	OBJECT-TYPE	current	read-write	SnmpTagValue	{"defaultValue":"''H"}
mteEventSetContextName	mteEventSetEntry	5	OBJECT-TYPE	current	read-write	SnmpAdminString	{"defaultValue":"''H"}
mteEventSetContextNameWildcard	mteEventSetEntry	6	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
dismanEventMIBNotificationPrefix	dismanEventMIB	2
dismanEventMIBNotifications	dismanEventMIBNotificationPrefix	0
dismanEventMIBNotificationObjects	dismanEventMIBNotificationPrefix	1
mteHotTrigger	dismanEventMIBNotificationObjects	1	OBJECT-TYPE	current	accessible-for-notify	SnmpAdminString
mteHotTargetName	dismanEventMIBNotificationObjects	2	OBJECT-TYPE	current	accessible-for-notify	SnmpAdminString
mteHotContextName	dismanEventMIBNotificationObjects	3	OBJECT-TYPE	current	accessible-for-notify	SnmpAdminString
mteHotOID	dismanEventMIBNotificationObjects	4	OBJECT-TYPE	current	accessible-for-notify	OBJECT IDENTIFIER
mteHotValue	dismanEventMIBNotificationObjects	5	OBJECT-TYPE	current	accessible-for-notify	Integer32
mteFailedReason	dismanEventMIBNotificationObjects	6	OBJECT-TYPE	current	accessible-for-notify	FailureReason
mteTriggerFired	dismanEventMIBNotifications	1	NOTIFICATION-TYPE	current			{"objects":["mteHotTrigger",
 "mteHotTargetName","mteHotContextName","mteHotOID","mteHotValue"]}
mteTriggerRising	dismanEventMIBNotifications	2	NOTIFICATION-TYPE	current			{"objects":["mteHotTrigger",
 "mteHotTargetName","mteHotContextName","mteHotOID","mteHotValue"]}
mteTriggerFalling	dismanEventMIBNotifications	3	NOTIFICATION-TYPE	current			{"objects":["mteHotTrigger",
 "mteHotTargetName","mteHotContextName","mteHotOID","mteHotValue"]}
mteTriggerFailure	dismanEventMIBNotifications	4	NOTIFICATION-TYPE	current			{"objects":["mteHotTrigger",
 "mteHotTargetName","mteHotContextName","mteHotOID","mteFailedReason"]}
mteEventSetFailure	dismanEventMIBNotifications	5	NOTIFICATION-TYPE	current			{"objects":["mteHotTrigger",
 "mteHotTargetName","mteHotContextName","mteHotOID","mteFailedReason"]}
dismanEventMIBConformance	dismanEventMIB	3
dismanEventMIBCompliances	dismanEventMIBConformance	1
dismanEventMIBGroups	dismanEventMIBConformance	2
dismanEventMIBCompliance	dismanEventMIBCompliances	1	MODULE-COMPLIANCE	current
dismanEventResourceGroup	dismanEventMIBGroups	1	OBJECT-GROUP	current			{"objects":["mteResourceSampleMinimum",
 "mteResourceSampleInstanceMaximum","mteResourceSampleInstances","mteResourceSampleInstancesHigh",
 "mteResourceSampleInstanceLacks"]}
dismanEventTriggerGroup	dismanEventMIBGroups	2	OBJECT-GROUP	current			{"objects":["mteTriggerFailures",
 "mteTriggerComment","mteTriggerTest","mteTriggerSampleType","mteTriggerValueID",
 "mteTriggerValueIDWildcard","mteTriggerTargetTag","mteTriggerContextName",
 "mteTriggerContextNameWildcard","mteTriggerFrequency","mteTriggerObjectsOwner","mteTriggerObjects",
 "mteTriggerEnabled","mteTriggerEntryStatus","mteTriggerDeltaDiscontinuityID",
 "mteTriggerDeltaDiscontinuityIDWildcard","mteTriggerDeltaDiscontinuityIDType",
 "mteTriggerExistenceTest","mteTriggerExistenceStartup","mteTriggerExistenceObjectsOwner",
 "mteTriggerExistenceObjects","mteTriggerExistenceEventOwner","mteTriggerExistenceEvent",
 "mteTriggerBooleanComparison","mteTriggerBooleanValue","mteTriggerBooleanStartup",
 "mteTriggerBooleanObjectsOwner","mteTriggerBooleanObjects","mteTriggerBooleanEventOwner",
 "mteTriggerBooleanEvent","mteTriggerThresholdStartup","mteTriggerThresholdObjectsOwner",
 "mteTriggerThresholdObjects","mteTriggerThresholdRising","mteTriggerThresholdFalling",
 "mteTriggerThresholdDeltaRising","mteTriggerThresholdDeltaFalling",
 "mteTriggerThresholdRisingEventOwner","mteTriggerThresholdRisingEvent",
 "mteTriggerThresholdFallingEventOwner","mteTriggerThresholdFallingEvent",
 "mteTriggerThresholdDeltaRisingEventOwner","mteTriggerThresholdDeltaRisingEvent",
 "mteTriggerThresholdDeltaFallingEventOwner","mteTriggerThresholdDeltaFallingEvent"]}
dismanEventObjectsGroup	dismanEventMIBGroups	3	OBJECT-GROUP	current			{"objects":["mteObjectsID",
 "mteObjectsIDWildcard","mteObjectsEntryStatus"]}
dismanEventEventGroup	dismanEventMIBGroups	4	OBJECT-GROUP	current			{"objects":["mteEventFailures",
 "mteEventComment","mteEventActions","mteEventEnabled","mteEventEntryStatus","mteEventNotification",
 "mteEventNotificationObjectsOwner","mteEventNotificationObjects","mteEventSetObject",
 "mteEventSetObjectWildcard","mteEventSetValue","mteEventSetTargetTag","mteEventSetContextName",
 "mteEventSetContextNameWildcard"]}
dismanEventNotificationObjectGroup	dismanEventMIBGroups	5	OBJECT-GROUP	current			{"objects":["mteHotTrigger",
 "mteHotTargetName","mteHotContextName","mteHotOID","mteHotValue","mteFailedReason"]}
dismanEventNotificationGroup	dismanEventMIBGroups	6	NOTIFICATION-GROUP	current			{"objects":["mteTriggerFired",
 "mteTriggerRising","mteTriggerFalling","mteTriggerFailure","mteEventSetFailure"]}

FailureReason	6	INTEGER	{"labels":["localResourceLack",-1,"badDestination",-2,
 "destinationUnreachable",-3,"noResponse",-4,"badType",-5,"sampleOverrun",-6,"noError",0,"tooBig",1,
 "noSuchName",2,"badValue",3,"readOnly",4,"genErr",5,"noAccess",6,"wrongType",7,"wrongLength",8,
 "wrongEncoding",9,"wrongValue",10,"noCreation",11,"inconsistentValue",12,"resourceUnavailable",13,
 "commitFailed",14,"undoFailed",15,"authorizationError",16,"notWritable",17,"inconsistentName",18]}

SNMPv2-SMI	["mib-2","zeroDotZero"]
SNMPv2-TC	["RowStatus","TruthValue"]
SNMPv2-MIB	["sysUpTime"]
SNMP-TARGET-MIB	["SnmpTagValue"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "DISMAN-EXPRESSION-MIB",
revision: "2000-10-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMPv2-MIB","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 11,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[90,0],"oid":".1.3.6.1.2.1"},
  {"name":"sysUpTime","from":"SNMPv2-MIB","children":[0,33],"oid":".1.3.6.1.2.1.1.3"},
],
body: `
dismanExpressionMIB	^mib-2	90	MODULE-IDENTITY
dismanExpressionMIBObjects	dismanExpressionMIB	1
expResource	dismanExpressionMIBObjects	1
expDefine	dismanExpressionMIBObjects	2
expValue	dismanExpressionMIBObjects	3
expResourceDeltaMinimum	expResource	1	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-1,-1,1,600],
 "units":"seconds"}
expResourceDeltaWildcardInstanceMaximum	expResource	2	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"instances"}
expResourceDeltaWildcardInstances	expResource	3	OBJECT-TYPE	current	read-only	Gauge32	{"units":"instances"}
expResourceDeltaWildcardInstancesHigh	expResource	4	OBJECT-TYPE	current	read-only	Gauge32	{"units":"instances"}
expResourceDeltaWildcardInstanceResourceLacks	expResource	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"instances"}
expExpressionTable	expDefine	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
expExpressionEntry	expExpressionTable	1	OBJECT-TYPE	current	not-accessible	ExpExpressionEntry	{"index":["expExpressionOwner",
 "expExpressionName"]}
expExpressionOwner	expExpressionEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
expExpressionName	expExpressionEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
expExpression	expExpressionEntry	3	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[1,1024]}
expExpressionValueType	expExpressionEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["counter32",1,
 "unsigned32",2,"timeTicks",3,"integer32",4,"ipAddress",5,"octetString",6,"objectId",7,"counter64",8],
 "defaultValue":"counter32"}
expExpressionComment	expExpressionEntry	5	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
expExpressionDeltaInterval	expExpressionEntry	6	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,86400],
 "units":"seconds","defaultValue":"0"}
expExpressionPrefix	expExpressionEntry	7	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
expExpressionErrors	expExpressionEntry	8	OBJECT-TYPE	current	read-only	Counter32
expExpressionEntryStatus	expExpressionEntry	9	OBJECT-TYPE	current	read-create	RowStatus
expErrorTable	expDefine	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
expErrorEntry	expErrorTable	1	OBJECT-TYPE	current	not-accessible	ExpErrorEntry	{"index":["expExpressionOwner",
 "expExpressionName"]}
expErrorTime	expErrorEntry	1	OBJECT-TYPE	current	read-only	TimeStamp
expErrorIndex	expErrorEntry	2	OBJECT-TYPE	current	read-only	Integer32
expErrorCode	expErrorEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["invalidSyntax",1,
 "undefinedObjectIndex",2,"unrecognizedOperator",3,"unrecognizedFunction",4,"invalidOperandType",5,
 "unmatchedParenthesis",6,"tooManyWildcardValues",7,"recursion",8,"deltaTooShort",9,
 "resourceUnavailable",10,"divideByZero",11]}
expErrorInstance	expErrorEntry	4	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
expObjectTable	expDefine	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
expObjectEntry	expObjectTable	1	OBJECT-TYPE	current	not-accessible	ExpObjectEntry	{"index":["expExpressionOwner",
 "expExpressionName","expObjectIndex"]}
expObjectIndex	expObjectEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
expObjectID	expObjectEntry	2	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
expObjectIDWildcard	expObjectEntry	3	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
expObjectSampleType	expObjectEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["absoluteValue",1,
 "deltaValue",2,"changedValue",3],"defaultValue":"absoluteValue"}
sysUpTimeInstance	^sysUpTime	0
expObjectDeltaDiscontinuityID	expObjectEntry	5	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER	{"defaultValue":"sysUpTimeInstance"}
expObjectDiscontinuityIDWildcard	expObjectEntry	6	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
expObjectDiscontinuityIDType	expObjectEntry	7	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["timeTicks",1,
 "timeStamp",2,"dateAndTime",3],"defaultValue":"timeTicks"}
expObjectConditional	expObjectEntry	8	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER	{"defaultValue":"zeroDotZero"}
expObjectConditionalWildcard	expObjectEntry	9	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
expObjectEntryStatus	expObjectEntry	10	OBJECT-TYPE	current	read-create	RowStatus
expValueTable	expValue	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
expValueEntry	expValueTable	1	OBJECT-TYPE	current	not-accessible	ExpValueEntry	{"index":["expExpressionOwner",
 "expExpressionName","*expValueInstance"]}
expValueInstance	expValueEntry	1	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
expValueCounter32Val	expValueEntry	2	OBJECT-TYPE	current	read-only	Counter32
expValueUnsigned32Val	expValueEntry	3	OBJECT-TYPE	current	read-only	Unsigned32
expValueTimeTicksVal	expValueEntry	4	OBJECT-TYPE	current	read-only	TimeTicks
expValueInteger32Val	expValueEntry	5	OBJECT-TYPE	current	read-only	Integer32
expValueIpAddressVal	expValueEntry	6	OBJECT-TYPE	current	read-only	IpAddress
expValueOctetStringVal	expValueEntry	7	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,65536]}
expValueOidVal	expValueEntry	8	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
expValueCounter64Val	expValueEntry	9	OBJECT-TYPE	current	read-only	Counter64
dismanExpressionMIBConformance	dismanExpressionMIB	3
dismanExpressionMIBCompliances	dismanExpressionMIBConformance	1
dismanExpressionMIBGroups	dismanExpressionMIBConformance	2
dismanExpressionMIBCompliance	dismanExpressionMIBCompliances	1	MODULE-COMPLIANCE	current
dismanExpressionResourceGroup	dismanExpressionMIBGroups	1	OBJECT-GROUP	current			{"objects":["expResourceDeltaMinimum",
 "expResourceDeltaWildcardInstanceMaximum","expResourceDeltaWildcardInstances",
 "expResourceDeltaWildcardInstancesHigh","expResourceDeltaWildcardInstanceResourceLacks"]}
dismanExpressionDefinitionGroup	dismanExpressionMIBGroups	2	OBJECT-GROUP	current			{"objects":["expExpression",
 "expExpressionValueType","expExpressionComment","expExpressionDeltaInterval","expExpressionPrefix",
 "expExpressionErrors","expExpressionEntryStatus","expErrorTime","expErrorIndex","expErrorCode",
 "expErrorInstance","expObjectID","expObjectIDWildcard","expObjectSampleType",
 "expObjectDeltaDiscontinuityID","expObjectDiscontinuityIDWildcard","expObjectDiscontinuityIDType",
 "expObjectConditional","expObjectConditionalWildcard","expObjectEntryStatus"]}
dismanExpressionValueGroup	dismanExpressionMIBGroups	3	OBJECT-GROUP	current			{"objects":["expValueCounter32Val",
 "expValueUnsigned32Val","expValueTimeTicksVal","expValueInteger32Val","expValueIpAddressVal",
 "expValueOctetStringVal","expValueOidVal","expValueCounter64Val"]}


SNMPv2-SMI	["mib-2","zeroDotZero"]
SNMPv2-TC	["RowStatus","TruthValue","TimeStamp"]
SNMPv2-MIB	["sysUpTime"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "DISMAN-NSLOOKUP-MIB",
revision: "2006-06-13T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 13,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[82,0],"oid":".1.3.6.1.2.1"},
],
body: `
lookupMIB	^mib-2	82	MODULE-IDENTITY
lookupObjects	lookupMIB	1
lookupConformance	lookupMIB	2
lookupMaxConcurrentRequests	lookupObjects	1	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"requests",
 "defaultValue":"10"}
lookupPurgeTime	lookupObjects	2	OBJECT-TYPE	current	read-write	Unsigned32	{"ranges":[0,86400],
 "units":"seconds","defaultValue":"900"}
lookupCtlTable	lookupObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lookupCtlEntry	lookupCtlTable	1	OBJECT-TYPE	current	not-accessible	LookupCtlEntry	{"index":["lookupCtlOwnerIndex",
 "lookupCtlOperationName"]}
lookupCtlOwnerIndex	lookupCtlEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
lookupCtlOperationName	lookupCtlEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
lookupCtlTargetAddressType	lookupCtlEntry	3	OBJECT-TYPE	current	read-create	InetAddressType	{"defaultValue":"unknown"}
lookupCtlTargetAddress	lookupCtlEntry	4	OBJECT-TYPE	current	read-create	InetAddress
lookupCtlOperStatus	lookupCtlEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "notStarted",2,"completed",3]}
lookupCtlTime	lookupCtlEntry	6	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
lookupCtlRc	lookupCtlEntry	7	OBJECT-TYPE	current	read-only	Integer32
lookupCtlRowStatus	lookupCtlEntry	8	OBJECT-TYPE	current	read-create	RowStatus
lookupResultsTable	lookupObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lookupResultsEntry	lookupResultsTable	1	OBJECT-TYPE	current	not-accessible	LookupResultsEntry	{"index":["lookupCtlOwnerIndex",
 "lookupCtlOperationName","lookupResultsIndex"]}
lookupResultsIndex	lookupResultsEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
lookupResultsAddressType	lookupResultsEntry	2	OBJECT-TYPE	current	read-only	InetAddressType
lookupResultsAddress	lookupResultsEntry	3	OBJECT-TYPE	current	read-only	InetAddress
lookupCompliances	lookupConformance	1
lookupGroups	lookupConformance	2
lookupCompliance	lookupCompliances	1	MODULE-COMPLIANCE	current
lookupMinimumCompliance	lookupCompliances	2	MODULE-COMPLIANCE	current
lookupGroup	lookupGroups	1	OBJECT-GROUP	current			{"objects":["lookupMaxConcurrentRequests",
 "lookupPurgeTime","lookupCtlOperStatus","lookupCtlTargetAddressType","lookupCtlTargetAddress",
 "lookupCtlTime","lookupCtlRc","lookupCtlRowStatus","lookupResultsAddressType",
 "lookupResultsAddress"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress"]`,
},
{
name: "DISMAN-PING-MIB",
revision: "2006-06-13T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB","SNMP-FRAMEWORK-MIB","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 14,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[80,0],"oid":".1.3.6.1.2.1"},
],
body: `
pingMIB	^mib-2	80	MODULE-IDENTITY
pingNotifications	pingMIB	0
pingObjects	pingMIB	1
pingConformance	pingMIB	2
pingImplementationTypeDomains	pingMIB	3
pingIcmpEcho	pingImplementationTypeDomains	1	OBJECT-IDENTITY	current
pingUdpEcho	pingImplementationTypeDomains	2	OBJECT-IDENTITY	current
pingSnmpQuery	pingImplementationTypeDomains	3	OBJECT-IDENTITY	current
pingTcpConnectionAttempt	pingImplementationTypeDomains	4	OBJECT-IDENTITY	current
pingMaxConcurrentRequests	pingObjects	1	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"requests",
 "defaultValue":"10"}
pingCtlTable	pingObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
pingCtlEntry	pingCtlTable	1	OBJECT-TYPE	current	not-accessible	PingCtlEntry	{"index":["pingCtlOwnerIndex",
 "pingCtlTestName"]}
pingCtlOwnerIndex	pingCtlEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
pingCtlTestName	pingCtlEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
pingCtlTargetAddressType	pingCtlEntry	3	OBJECT-TYPE	current	read-create	InetAddressType	{"defaultValue":"unknown"}
pingCtlTargetAddress	pingCtlEntry	4	OBJECT-TYPE	current	read-create	InetAddress	{"defaultValue":"''H"}
pingCtlDataSize	pingCtlEntry	5	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,65507],
 "units":"octets","defaultValue":"0"}
pingCtlTimeOut	pingCtlEntry	6	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,60],"units":"seconds",
 "defaultValue":"3"}
pingCtlProbeCount	pingCtlEntry	7	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,15],"units":"probes",
 "defaultValue":"1"}
pingCtlAdminStatus	pingCtlEntry	8	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["enabled",1,
 "disabled",2],"defaultValue":"disabled"}
pingCtlDataFill	pingCtlEntry	9	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,1024],
 "defaultValue":"'00'H"}
pingCtlFrequency	pingCtlEntry	10	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"seconds",
 "defaultValue":"0"}
pingCtlMaxRows	pingCtlEntry	11	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"rows",
 "defaultValue":"50"}
pingCtlStorageType	pingCtlEntry	12	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
pingCtlTrapGeneration	pingCtlEntry	13	OBJECT-TYPE	current	read-create	BITS	{"labels":["probeFailure",0,
 "testFailure",1,"testCompletion",2],"defaultValue":"{ }"}
pingCtlTrapProbeFailureFilter	pingCtlEntry	14	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,15],
 "defaultValue":"1"}
pingCtlTrapTestFailureFilter	pingCtlEntry	15	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,15],
 "defaultValue":"1"}
pingCtlType	pingCtlEntry	16	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER	{"defaultValue":"pingIcmpEcho"}
pingCtlDescr	pingCtlEntry	17	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
pingCtlSourceAddressType	pingCtlEntry	18	OBJECT-TYPE	current	read-create	InetAddressType	{"defaultValue":"unknown"}
pingCtlSourceAddress	pingCtlEntry	19	OBJECT-TYPE	current	read-create	InetAddress	{"defaultValue":"''H"}
pingCtlIfIndex	pingCtlEntry	20	OBJECT-TYPE	current	read-create	InterfaceIndexOrZero	{"defaultValue":"0"}
pingCtlByPassRouteTable	pingCtlEntry	21	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
pingCtlDSField	pingCtlEntry	22	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,255],
 "defaultValue":"0"}
pingCtlRowStatus	pingCtlEntry	23	OBJECT-TYPE	current	read-create	RowStatus
pingResultsTable	pingObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
pingResultsEntry	pingResultsTable	1	OBJECT-TYPE	current	not-accessible	PingResultsEntry	{"index":["pingCtlOwnerIndex",
 "pingCtlTestName"]}
pingResultsOperStatus	pingResultsEntry	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "disabled",2,"completed",3]}
pingResultsIpTargetAddressType	pingResultsEntry	2	OBJECT-TYPE	current	read-only	InetAddressType	{"defaultValue":"unknown"}
pingResultsIpTargetAddress	pingResultsEntry	3	OBJECT-TYPE	current	read-only	InetAddress	{"defaultValue":"''H"}
pingResultsMinRtt	pingResultsEntry	4	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
pingResultsMaxRtt	pingResultsEntry	5	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
pingResultsAverageRtt	pingResultsEntry	6	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
pingResultsProbeResponses	pingResultsEntry	7	OBJECT-TYPE	current	read-only	Gauge32	{"units":"responses"}
pingResultsSentProbes	pingResultsEntry	8	OBJECT-TYPE	current	read-only	Gauge32	{"units":"probes"}
pingResultsRttSumOfSquares	pingResultsEntry	9	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
pingResultsLastGoodProbe	pingResultsEntry	10	OBJECT-TYPE	current	read-only	DateAndTime
pingProbeHistoryTable	pingObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
pingProbeHistoryEntry	pingProbeHistoryTable	1	OBJECT-TYPE	current	not-accessible	PingProbeHistoryEntry	{"index":["pingCtlOwnerIndex",
 "pingCtlTestName","pingProbeHistoryIndex"]}
pingProbeHistoryIndex	pingProbeHistoryEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
pingProbeHistoryResponse	pingProbeHistoryEntry	2	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
pingProbeHistoryStatus	pingProbeHistoryEntry	3	OBJECT-TYPE	current	read-only	OperationResponseStatus
pingProbeHistoryLastRC	pingProbeHistoryEntry	4	OBJECT-TYPE	current	read-only	Integer32
pingProbeHistoryTime	pingProbeHistoryEntry	5	OBJECT-TYPE	current	read-only	DateAndTime
pingProbeFailed	pingNotifications	1	NOTIFICATION-TYPE	current			{"objects":["pingCtlTargetAddressType",
 "pingCtlTargetAddress","pingResultsOperStatus","pingResultsIpTargetAddressType",
 "pingResultsIpTargetAddress","pingResultsMinRtt","pingResultsMaxRtt","pingResultsAverageRtt",
 "pingResultsProbeResponses","pingResultsSentProbes","pingResultsRttSumOfSquares",
 "pingResultsLastGoodProbe"]}
pingTestFailed	pingNotifications	2	NOTIFICATION-TYPE	current			{"objects":["pingCtlTargetAddressType",
 "pingCtlTargetAddress","pingResultsOperStatus","pingResultsIpTargetAddressType",
 "pingResultsIpTargetAddress","pingResultsMinRtt","pingResultsMaxRtt","pingResultsAverageRtt",
 "pingResultsProbeResponses","pingResultsSentProbes","pingResultsRttSumOfSquares",
 "pingResultsLastGoodProbe"]}
pingTestCompleted	pingNotifications	3	NOTIFICATION-TYPE	current			{"objects":["pingCtlTargetAddressType",
 "pingCtlTargetAddress","pingResultsOperStatus","pingResultsIpTargetAddressType",
 "pingResultsIpTargetAddress","pingResultsMinRtt","pingResultsMaxRtt","pingResultsAverageRtt",
 "pingResultsProbeResponses","pingResultsSentProbes","pingResultsRttSumOfSquares",
 "pingResultsLastGoodProbe"]}
pingCompliances	pingConformance	1
pingGroups	pingConformance	2
pingFullCompliance	pingCompliances	2	MODULE-COMPLIANCE	current
pingMinimumCompliance	pingCompliances	3	MODULE-COMPLIANCE	current
pingCompliance	pingCompliances	1	MODULE-COMPLIANCE	deprecated
pingMinimumGroup	pingGroups	4	OBJECT-GROUP	current			{"objects":["pingMaxConcurrentRequests",
 "pingCtlTargetAddressType","pingCtlTargetAddress","pingCtlDataSize","pingCtlTimeOut",
 "pingCtlProbeCount","pingCtlAdminStatus","pingCtlDataFill","pingCtlFrequency","pingCtlMaxRows",
 "pingCtlStorageType","pingCtlTrapGeneration","pingCtlTrapProbeFailureFilter",
 "pingCtlTrapTestFailureFilter","pingCtlType","pingCtlDescr","pingCtlByPassRouteTable",
 "pingCtlSourceAddressType","pingCtlSourceAddress","pingCtlIfIndex","pingCtlDSField",
 "pingResultsOperStatus","pingResultsIpTargetAddressType","pingResultsIpTargetAddress",
 "pingResultsMinRtt","pingResultsMaxRtt","pingResultsAverageRtt","pingResultsProbeResponses",
 "pingResultsSentProbes","pingResultsRttSumOfSquares","pingResultsLastGoodProbe"]}
pingCtlRowStatusGroup	pingGroups	5	OBJECT-GROUP	current			{"objects":["pingCtlRowStatus"]}
pingHistoryGroup	pingGroups	6	OBJECT-GROUP	current			{"objects":["pingProbeHistoryResponse",
 "pingProbeHistoryStatus","pingProbeHistoryLastRC","pingProbeHistoryTime"]}
pingNotificationsGroup	pingGroups	3	NOTIFICATION-GROUP	current			{"objects":["pingProbeFailed",
 "pingTestFailed","pingTestCompleted"]}
pingGroup	pingGroups	1	OBJECT-GROUP	deprecated			{"objects":["pingMaxConcurrentRequests",
 "pingCtlTargetAddressType","pingCtlTargetAddress","pingCtlDataSize","pingCtlTimeOut",
 "pingCtlProbeCount","pingCtlAdminStatus","pingCtlDataFill","pingCtlFrequency","pingCtlMaxRows",
 "pingCtlStorageType","pingCtlTrapGeneration","pingCtlTrapProbeFailureFilter",
 "pingCtlTrapTestFailureFilter","pingCtlType","pingCtlDescr","pingCtlByPassRouteTable",
 "pingCtlSourceAddressType","pingCtlSourceAddress","pingCtlIfIndex","pingCtlDSField",
 "pingCtlRowStatus","pingResultsOperStatus","pingResultsIpTargetAddressType",
 "pingResultsIpTargetAddress","pingResultsMinRtt","pingResultsMaxRtt","pingResultsAverageRtt",
 "pingResultsProbeResponses","pingResultsSentProbes","pingResultsRttSumOfSquares",
 "pingProbeHistoryResponse","pingProbeHistoryStatus","pingProbeHistoryLastRC"]}
pingTimeStampGroup	pingGroups	2	OBJECT-GROUP	deprecated			{"objects":["pingResultsLastGoodProbe",
 "pingProbeHistoryTime"]}

OperationResponseStatus	1	INTEGER	{"labels":["responseReceived",1,"unknown",2,"internalError",3,
 "requestTimedOut",4,"unknownDestinationAddress",5,"noRouteToTarget",6,"interfaceInactiveToTarget",7,
 "arpFailure",8,"maxConcurrentLimitReached",9,"unableToResolveDnsName",10,"invalidHostAddress",11]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus","StorageType","DateAndTime","TruthValue"]
IF-MIB	["InterfaceIndexOrZero"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress"]`,
},
{
name: "DISMAN-SCHEDULE-MIB",
revision: "2002-01-07T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 15,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[63,0],"oid":".1.3.6.1.2.1"},
],
body: `
schedMIB	^mib-2	63	MODULE-IDENTITY
schedObjects	schedMIB	1
schedNotifications	schedMIB	2
schedConformance	schedMIB	3
schedLocalTime	schedObjects	1	OBJECT-TYPE	current	read-only	DateAndTime	{"ranges":[11,11]}
schedTable	schedObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
schedEntry	schedTable	1	OBJECT-TYPE	current	not-accessible	SchedEntry	{"index":["schedOwner",
 "schedName"]}
schedOwner	schedEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
schedName	schedEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
schedDescr	schedEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"\\"\\""}
schedInterval	schedEntry	4	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"seconds",
 "defaultValue":"0"}
schedWeekDay	schedEntry	5	OBJECT-TYPE	current	read-create	BITS	{"labels":["sunday",0,"monday",1,
 "tuesday",2,"wednesday",3,"thursday",4,"friday",5,"saturday",6],"defaultValue":"{ }"}
schedMonth	schedEntry	6	OBJECT-TYPE	current	read-create	BITS	{"labels":["january",0,"february",1,
 "march",2,"april",3,"may",4,"june",5,"july",6,"august",7,"september",8,"october",9,"november",10,
 "december",11],"defaultValue":"{ }"}
schedDay	schedEntry	7	OBJECT-TYPE	current	read-create	BITS	{"labels":["d1",0,"d2",1,"d3",2,"d4",3,
 "d5",4,"d6",5,"d7",6,"d8",7,"d9",8,"d10",9,"d11",10,"d12",11,"d13",12,"d14",13,"d15",14,"d16",15,
 "d17",16,"d18",17,"d19",18,"d20",19,"d21",20,"d22",21,"d23",22,"d24",23,"d25",24,"d26",25,"d27",26,
 "d28",27,"d29",28,"d30",29,"d31",30,"r1",31,"r2",32,"r3",33,"r4",34,"r5",35,"r6",36,"r7",37,"r8",38,
 "r9",39,"r10",40,"r11",41,"r12",42,"r13",43,"r14",44,"r15",45,"r16",46,"r17",47,"r18",48,"r19",49,
 "r20",50,"r21",51,"r22",52,"r23",53,"r24",54,"r25",55,"r26",56,"r27",57,"r28",58,"r29",59,"r30",60,
 "r31",61],"defaultValue":"{ }"}
schedHour	schedEntry	8	OBJECT-TYPE	current	read-create	BITS	{"labels":["h0",0,"h1",1,"h2",2,"h3",3,
 "h4",4,"h5",5,"h6",6,"h7",7,"h8",8,"h9",9,"h10",10,"h11",11,"h12",12,"h13",13,"h14",14,"h15",15,
 "h16",16,"h17",17,"h18",18,"h19",19,"h20",20,"h21",21,"h22",22,"h23",23],"defaultValue":"{ }"}
schedMinute	schedEntry	9	OBJECT-TYPE	current	read-create	BITS	{"labels":["m0",0,"m1",1,"m2",2,"m3",3,
 "m4",4,"m5",5,"m6",6,"m7",7,"m8",8,"m9",9,"m10",10,"m11",11,"m12",12,"m13",13,"m14",14,"m15",15,
 "m16",16,"m17",17,"m18",18,"m19",19,"m20",20,"m21",21,"m22",22,"m23",23,"m24",24,"m25",25,"m26",26,
 "m27",27,"m28",28,"m29",29,"m30",30,"m31",31,"m32",32,"m33",33,"m34",34,"m35",35,"m36",36,"m37",37,
 "m38",38,"m39",39,"m40",40,"m41",41,"m42",42,"m43",43,"m44",44,"m45",45,"m46",46,"m47",47,"m48",48,
 "m49",49,"m50",50,"m51",51,"m52",52,"m53",53,"m54",54,"m55",55,"m56",56,"m57",57,"m58",58,"m59",59],
 "defaultValue":"{ }"}
schedContextName	schedEntry	10	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"\\"\\""}
schedVariable	schedEntry	11	OBJECT-TYPE	current	read-create	VariablePointer	{"defaultValue":"zeroDotZero"}
schedValue	schedEntry	12	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"0"}
schedType	schedEntry	13	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["periodic",1,"calendar",2,
 "oneshot",3],"defaultValue":"periodic"}
schedAdminStatus	schedEntry	14	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["enabled",1,
 "disabled",2],"defaultValue":"disabled"}
schedOperStatus	schedEntry	15	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "disabled",2,"finished",3]}
schedFailures	schedEntry	16	OBJECT-TYPE	current	read-only	Counter32
schedLastFailure	schedEntry	17	OBJECT-TYPE	current	read-only	SnmpPduErrorStatus	{"defaultValue":"noError"}
schedLastFailed	schedEntry	18	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
schedStorageType	schedEntry	19	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"volatile"}
schedRowStatus	schedEntry	20	OBJECT-TYPE	current	read-create	RowStatus
schedTriggers	schedEntry	21	OBJECT-TYPE	current	read-only	Counter32
schedTraps	schedNotifications	0
schedActionFailure	schedTraps	1	NOTIFICATION-TYPE	current			{"objects":["schedLastFailure",
 "schedLastFailed"]}
schedCompliances	schedConformance	1
schedGroups	schedConformance	2
schedCompliance2	schedCompliances	2	MODULE-COMPLIANCE	current
schedGroup2	schedGroups	4	OBJECT-GROUP	current			{"objects":["schedDescr","schedInterval",
 "schedContextName","schedVariable","schedValue","schedType","schedAdminStatus","schedOperStatus",
 "schedFailures","schedLastFailure","schedLastFailed","schedStorageType","schedRowStatus",
 "schedTriggers"]}
schedCalendarGroup	schedGroups	2	OBJECT-GROUP	current			{"objects":["schedLocalTime","schedWeekDay",
 "schedMonth","schedDay","schedHour","schedMinute"]}
schedNotificationsGroup	schedGroups	3	NOTIFICATION-GROUP	current			{"objects":["schedActionFailure"]}
schedCompliance	schedCompliances	1	MODULE-COMPLIANCE	deprecated
schedGroup	schedGroups	1	OBJECT-GROUP	deprecated			{"objects":["schedDescr","schedInterval",
 "schedContextName","schedVariable","schedValue","schedType","schedAdminStatus","schedOperStatus",
 "schedFailures","schedLastFailure","schedLastFailed","schedStorageType","schedRowStatus"]}

SnmpPduErrorStatus	4	INTEGER	{"labels":["noResponse",-1,"noError",0,"tooBig",1,"noSuchName",2,
 "badValue",3,"readOnly",4,"genErr",5,"noAccess",6,"wrongType",7,"wrongLength",8,"wrongEncoding",9,
 "wrongValue",10,"noCreation",11,"inconsistentValue",12,"resourceUnavailable",13,"commitFailed",14,
 "undoFailed",15,"authorizationError",16,"notWritable",17,"inconsistentName",18]}

SNMPv2-SMI	["mib-2","zeroDotZero"]
SNMPv2-TC	["DateAndTime","RowStatus","StorageType","VariablePointer"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "DISMAN-SCRIPT-MIB",
revision: "2001-08-21T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 16,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[64,0],"oid":".1.3.6.1.2.1"},
],
body: `
scriptMIB	^mib-2	64	MODULE-IDENTITY
smObjects	scriptMIB	1
smNotifications	scriptMIB	2
smConformance	scriptMIB	3
smLangTable	smObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
smLangEntry	smLangTable	1	OBJECT-TYPE	current	not-accessible	SmLangEntry	{"index":["smLangIndex"]}
smLangIndex	smLangEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
smLangLanguage	smLangEntry	2	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
smLangVersion	smLangEntry	3	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,32]}
smLangVendor	smLangEntry	4	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
smLangRevision	smLangEntry	5	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,32]}
smLangDescr	smLangEntry	6	OBJECT-TYPE	current	read-only	SnmpAdminString
smExtsnTable	smObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
smExtsnEntry	smExtsnTable	1	OBJECT-TYPE	current	not-accessible	SmExtsnEntry	{"index":["smLangIndex",
 "smExtsnIndex"]}
smExtsnIndex	smExtsnEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
smExtsnExtension	smExtsnEntry	2	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
smExtsnVersion	smExtsnEntry	3	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,32]}
smExtsnVendor	smExtsnEntry	4	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
smExtsnRevision	smExtsnEntry	5	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,32]}
smExtsnDescr	smExtsnEntry	6	OBJECT-TYPE	current	read-only	SnmpAdminString
smScriptObjects	smObjects	3
smScriptTable	smScriptObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
smScriptEntry	smScriptTable	1	OBJECT-TYPE	current	not-accessible	SmScriptEntry	{"index":["smScriptOwner",
 "smScriptName"]}
smScriptOwner	smScriptEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
smScriptName	smScriptEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
smScriptDescr	smScriptEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString
smScriptLanguage	smScriptEntry	4	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647]}
smScriptSource	smScriptEntry	5	OBJECT-TYPE	current	read-create	DisplayString	{"defaultValue":"''H"}
smScriptAdminStatus	smScriptEntry	6	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["enabled",1,
 "disabled",2,"editing",3],"defaultValue":"disabled"}
smScriptOperStatus	smScriptEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "disabled",2,"editing",3,"retrieving",4,"compiling",5,"noSuchScript",6,"accessDenied",7,
 "wrongLanguage",8,"wrongVersion",9,"compilationFailed",10,"noResourcesLeft",11,"unknownProtocol",12,
 "protocolFailure",13,"genericError",14],"defaultValue":"disabled"}
smScriptStorageType	smScriptEntry	8	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"volatile"}
smScriptRowStatus	smScriptEntry	9	OBJECT-TYPE	current	read-create	RowStatus
smScriptError	smScriptEntry	10	OBJECT-TYPE	current	read-only	SnmpAdminString	{"defaultValue":"''H"}
smScriptLastChange	smScriptEntry	11	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
smCodeTable	smScriptObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
smCodeEntry	smCodeTable	1	OBJECT-TYPE	current	not-accessible	SmCodeEntry	{"index":["smScriptOwner",
 "smScriptName","smCodeIndex"]}
smCodeIndex	smCodeEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
smCodeText	smCodeEntry	2	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[1,1024]}
smCodeRowStatus	smCodeEntry	3	OBJECT-TYPE	current	read-create	RowStatus
smRunObjects	smObjects	4
smLaunchTable	smRunObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
smLaunchEntry	smLaunchTable	1	OBJECT-TYPE	current	not-accessible	SmLaunchEntry	{"index":["smLaunchOwner",
 "smLaunchName"]}
smLaunchOwner	smLaunchEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
smLaunchName	smLaunchEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
smLaunchScriptOwner	smLaunchEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32]}
smLaunchScriptName	smLaunchEntry	4	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
smLaunchArgument	smLaunchEntry	5	OBJECT-TYPE	current	read-create	OCTET STRING	{"defaultValue":"''H"}
smLaunchMaxRunning	smLaunchEntry	6	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,4294967295],
 "defaultValue":"1"}
smLaunchMaxCompleted	smLaunchEntry	7	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,4294967295],
 "defaultValue":"1"}
smLaunchLifeTime	smLaunchEntry	8	OBJECT-TYPE	current	read-create	TimeInterval	{"units":"centi-seconds",
 "defaultValue":"360000"}
smLaunchExpireTime	smLaunchEntry	9	OBJECT-TYPE	current	read-create	TimeInterval	{"units":"centi-seconds",
 "defaultValue":"360000"}
smLaunchStart	smLaunchEntry	10	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"0"}
smLaunchControl	smLaunchEntry	11	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["abort",1,
 "suspend",2,"resume",3,"nop",4],"defaultValue":"nop"}
smLaunchAdminStatus	smLaunchEntry	12	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["enabled",1,
 "disabled",2,"autostart",3],"defaultValue":"disabled"}
smLaunchOperStatus	smLaunchEntry	13	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "disabled",2,"expired",3],"defaultValue":"disabled"}
smLaunchRunIndexNext	smLaunchEntry	14	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
smLaunchStorageType	smLaunchEntry	15	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"volatile"}
smLaunchRowStatus	smLaunchEntry	16	OBJECT-TYPE	current	read-create	RowStatus
smLaunchError	smLaunchEntry	17	OBJECT-TYPE	current	read-only	SnmpAdminString	{"defaultValue":"''H"}
smLaunchLastChange	smLaunchEntry	18	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
smLaunchRowExpireTime	smLaunchEntry	19	OBJECT-TYPE	current	read-create	TimeInterval	{"units":"centi-seconds",
 "defaultValue":"2147483647"}
smRunTable	smRunObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
smRunEntry	smRunTable	1	OBJECT-TYPE	current	not-accessible	SmRunEntry	{"index":["smLaunchOwner",
 "smLaunchName","smRunIndex"]}
smRunIndex	smRunEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
smRunArgument	smRunEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING	{"defaultValue":"''H"}
smRunStartTime	smRunEntry	3	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
smRunEndTime	smRunEntry	4	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
smRunLifeTime	smRunEntry	5	OBJECT-TYPE	current	read-write	TimeInterval	{"units":"centi-seconds"}
smRunExpireTime	smRunEntry	6	OBJECT-TYPE	current	read-write	TimeInterval	{"units":"centi-seconds"}
smRunExitCode	smRunEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["noError",1,"halted",2,
 "lifeTimeExceeded",3,"noResourcesLeft",4,"languageError",5,"runtimeError",6,"invalidArgument",7,
 "securityViolation",8,"genericError",9],"defaultValue":"noError"}
smRunResult	smRunEntry	8	OBJECT-TYPE	current	read-only	OCTET STRING	{"defaultValue":"''H"}
smRunControl	smRunEntry	9	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["abort",1,"suspend",2,
 "resume",3,"nop",4],"defaultValue":"nop"}
smRunState	smRunEntry	10	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["initializing",1,
 "executing",2,"suspending",3,"suspended",4,"resuming",5,"aborting",6,"terminated",7]}
smRunError	smRunEntry	11	OBJECT-TYPE	current	read-only	SnmpAdminString	{"defaultValue":"''H"}
smRunResultTime	smRunEntry	12	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
smRunErrorTime	smRunEntry	13	OBJECT-TYPE	current	read-only	DateAndTime	{"defaultValue":"'0000000000000000'H"}
smTraps	smNotifications	0
smScriptAbort	smTraps	1	NOTIFICATION-TYPE	current			{"objects":["smRunExitCode","smRunEndTime",
 "smRunError"]}
smScriptResult	smTraps	2	NOTIFICATION-TYPE	current			{"objects":["smRunResult"]}
smScriptException	smTraps	3	NOTIFICATION-TYPE	current			{"objects":["smRunError"]}
smCompliances	smConformance	1
smGroups	smConformance	2
smCompliance2	smCompliances	2	MODULE-COMPLIANCE	current
smLanguageGroup	smGroups	1	OBJECT-GROUP	current			{"objects":["smLangLanguage","smLangVersion",
 "smLangVendor","smLangRevision","smLangDescr","smExtsnExtension","smExtsnVersion","smExtsnVendor",
 "smExtsnRevision","smExtsnDescr"]}
smScriptGroup2	smGroups	7	OBJECT-GROUP	current			{"objects":["smScriptDescr","smScriptLanguage",
 "smScriptSource","smScriptAdminStatus","smScriptOperStatus","smScriptStorageType",
 "smScriptRowStatus","smScriptError","smScriptLastChange"]}
smCodeGroup	smGroups	3	OBJECT-GROUP	current			{"objects":["smCodeText","smCodeRowStatus"]}
smLaunchGroup2	smGroups	8	OBJECT-GROUP	current			{"objects":["smLaunchScriptOwner",
 "smLaunchScriptName","smLaunchArgument","smLaunchMaxRunning","smLaunchMaxCompleted",
 "smLaunchLifeTime","smLaunchExpireTime","smLaunchStart","smLaunchControl","smLaunchAdminStatus",
 "smLaunchOperStatus","smLaunchRunIndexNext","smLaunchStorageType","smLaunchRowStatus",
 "smLaunchError","smLaunchLastChange","smLaunchRowExpireTime"]}
smRunGroup2	smGroups	9	OBJECT-GROUP	current			{"objects":["smRunArgument","smRunStartTime",
 "smRunEndTime","smRunLifeTime","smRunExpireTime","smRunExitCode","smRunResult","smRunState",
 "smRunControl","smRunError","smRunResultTime","smRunErrorTime"]}
smNotificationsGroup2	smGroups	10	NOTIFICATION-GROUP	current			{"objects":["smScriptAbort",
 "smScriptResult","smScriptException"]}
smCompliance	smCompliances	1	MODULE-COMPLIANCE	deprecated
smScriptGroup	smGroups	2	OBJECT-GROUP	deprecated			{"objects":["smScriptDescr","smScriptLanguage",
 "smScriptSource","smScriptAdminStatus","smScriptOperStatus","smScriptStorageType",
 "smScriptRowStatus"]}
smLaunchGroup	smGroups	4	OBJECT-GROUP	deprecated			{"objects":["smLaunchScriptOwner",
 "smLaunchScriptName","smLaunchArgument","smLaunchMaxRunning","smLaunchMaxCompleted",
 "smLaunchLifeTime","smLaunchExpireTime","smLaunchStart","smLaunchControl","smLaunchAdminStatus",
 "smLaunchOperStatus","smLaunchRunIndexNext","smLaunchStorageType","smLaunchRowStatus"]}
smRunGroup	smGroups	5	OBJECT-GROUP	deprecated			{"objects":["smRunArgument","smRunStartTime",
 "smRunEndTime","smRunLifeTime","smRunExpireTime","smRunExitCode","smRunResult","smRunState",
 "smRunControl","smRunError"]}
smNotificationsGroup	smGroups	6	NOTIFICATION-GROUP	deprecated			{"objects":["smScriptAbort",
 "smScriptResult"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus","TimeInterval","DateAndTime","StorageType","DisplayString"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "DISMAN-TRACEROUTE-MIB",
revision: "2006-06-13T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","IF-MIB","INET-ADDRESS-MIB","DISMAN-PING-MIB"],
mentions: [],
anonymousCount: 0,
rank: 17,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[81,0],"oid":".1.3.6.1.2.1"},
],
body: `
traceRouteMIB	^mib-2	81	MODULE-IDENTITY
traceRouteNotifications	traceRouteMIB	0
traceRouteObjects	traceRouteMIB	1
traceRouteConformance	traceRouteMIB	2
traceRouteImplementationTypeDomains	traceRouteMIB	3
traceRouteUsingUdpProbes	traceRouteImplementationTypeDomains	1	OBJECT-IDENTITY	current
traceRouteMaxConcurrentRequests	traceRouteObjects	1	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"requests",
 "defaultValue":"10"}
traceRouteCtlTable	traceRouteObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
traceRouteCtlEntry	traceRouteCtlTable	1	OBJECT-TYPE	current	not-accessible	TraceRouteCtlEntry	{"index":["traceRouteCtlOwnerIndex",
 "traceRouteCtlTestName"]}
traceRouteCtlOwnerIndex	traceRouteCtlEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
traceRouteCtlTestName	traceRouteCtlEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
traceRouteCtlTargetAddressType	traceRouteCtlEntry	3	OBJECT-TYPE	current	read-create	InetAddressType	{"defaultValue":"unknown"}
traceRouteCtlTargetAddress	traceRouteCtlEntry	4	OBJECT-TYPE	current	read-create	InetAddress
traceRouteCtlByPassRouteTable	traceRouteCtlEntry	5	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
traceRouteCtlDataSize	traceRouteCtlEntry	6	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,65507],
 "units":"octets","defaultValue":"0"}
traceRouteCtlTimeOut	traceRouteCtlEntry	7	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,60],
 "units":"seconds","defaultValue":"3"}
traceRouteCtlProbesPerHop	traceRouteCtlEntry	8	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,10],
 "units":"probes","defaultValue":"3"}
traceRouteCtlPort	traceRouteCtlEntry	9	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,65535],
 "units":"UDP Port","defaultValue":"33434"}
traceRouteCtlMaxTtl	traceRouteCtlEntry	10	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,255],
 "units":"time-to-live value","defaultValue":"30"}
traceRouteCtlDSField	traceRouteCtlEntry	11	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,255],
 "defaultValue":"0"}
traceRouteCtlSourceAddressType	traceRouteCtlEntry	12	OBJECT-TYPE	current	read-create	InetAddressType	{"defaultValue":"unknown"}
traceRouteCtlSourceAddress	traceRouteCtlEntry	13	OBJECT-TYPE	current	read-create	InetAddress	{"defaultValue":"''H"}
traceRouteCtlIfIndex	traceRouteCtlEntry	14	OBJECT-TYPE	current	read-create	InterfaceIndexOrZero	{"defaultValue":"0"}
traceRouteCtlMiscOptions	traceRouteCtlEntry	15	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
traceRouteCtlMaxFailures	traceRouteCtlEntry	16	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,255],
 "units":"timeouts","defaultValue":"5"}
traceRouteCtlDontFragment	traceRouteCtlEntry	17	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
traceRouteCtlInitialTtl	traceRouteCtlEntry	18	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[1,255],
 "defaultValue":"1"}
traceRouteCtlFrequency	traceRouteCtlEntry	19	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"seconds",
 "defaultValue":"0"}
traceRouteCtlStorageType	traceRouteCtlEntry	20	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
traceRouteCtlAdminStatus	traceRouteCtlEntry	21	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["enabled",1,
 "disabled",2],"defaultValue":"disabled"}
traceRouteCtlDescr	traceRouteCtlEntry	22	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"''H"}
traceRouteCtlMaxRows	traceRouteCtlEntry	23	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"rows",
 "defaultValue":"50"}
traceRouteCtlTrapGeneration	traceRouteCtlEntry	24	OBJECT-TYPE	current	read-create	BITS	{"labels":["pathChange",0,
 "testFailure",1,"testCompletion",2],"defaultValue":"{ }"}
traceRouteCtlCreateHopsEntries	traceRouteCtlEntry	25	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
traceRouteCtlType	traceRouteCtlEntry	26	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER	{"defaultValue":"traceRouteUsingUdpProbes"}
traceRouteCtlRowStatus	traceRouteCtlEntry	27	OBJECT-TYPE	current	read-create	RowStatus
traceRouteResultsTable	traceRouteObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
traceRouteResultsEntry	traceRouteResultsTable	1	OBJECT-TYPE	current	not-accessible	TraceRouteResultsEntry	{"index":["traceRouteCtlOwnerIndex",
 "traceRouteCtlTestName"]}
traceRouteResultsOperStatus	traceRouteResultsEntry	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "disabled",2,"completed",3]}
traceRouteResultsCurHopCount	traceRouteResultsEntry	2	OBJECT-TYPE	current	read-only	Gauge32	{"units":"hops"}
traceRouteResultsCurProbeCount	traceRouteResultsEntry	3	OBJECT-TYPE	current	read-only	Gauge32	{"units":"probes"}
traceRouteResultsIpTgtAddrType	traceRouteResultsEntry	4	OBJECT-TYPE	current	read-only	InetAddressType
traceRouteResultsIpTgtAddr	traceRouteResultsEntry	5	OBJECT-TYPE	current	read-only	InetAddress
traceRouteResultsTestAttempts	traceRouteResultsEntry	6	OBJECT-TYPE	current	read-only	Gauge32	{"units":"tests"}
traceRouteResultsTestSuccesses	traceRouteResultsEntry	7	OBJECT-TYPE	current	read-only	Gauge32	{"units":"tests"}
traceRouteResultsLastGoodPath	traceRouteResultsEntry	8	OBJECT-TYPE	current	read-only	DateAndTime
traceRouteProbeHistoryTable	traceRouteObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
traceRouteProbeHistoryEntry	traceRouteProbeHistoryTable	1	OBJECT-TYPE	current	not-accessible	TraceRouteProbeHistoryEntry	{"index":["traceRouteCtlOwnerIndex",
 "traceRouteCtlTestName","traceRouteProbeHistoryIndex","traceRouteProbeHistoryHopIndex",
 "traceRouteProbeHistoryProbeIndex"]}
traceRouteProbeHistoryIndex	traceRouteProbeHistoryEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
traceRouteProbeHistoryHopIndex	traceRouteProbeHistoryEntry	2	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,255]}
traceRouteProbeHistoryProbeIndex	traceRouteProbeHistoryEntry	3	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,10]}
traceRouteProbeHistoryHAddrType	traceRouteProbeHistoryEntry	4	OBJECT-TYPE	current	read-only	InetAddressType
traceRouteProbeHistoryHAddr	traceRouteProbeHistoryEntry	5	OBJECT-TYPE	current	read-only	InetAddress
traceRouteProbeHistoryResponse	traceRouteProbeHistoryEntry	6	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
traceRouteProbeHistoryStatus	traceRouteProbeHistoryEntry	7	OBJECT-TYPE	current	read-only	OperationResponseStatus
traceRouteProbeHistoryLastRC	traceRouteProbeHistoryEntry	8	OBJECT-TYPE	current	read-only	Integer32
traceRouteProbeHistoryTime	traceRouteProbeHistoryEntry	9	OBJECT-TYPE	current	read-only	DateAndTime
traceRouteHopsTable	traceRouteObjects	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
traceRouteHopsEntry	traceRouteHopsTable	1	OBJECT-TYPE	current	not-accessible	TraceRouteHopsEntry	{"index":["traceRouteCtlOwnerIndex",
 "traceRouteCtlTestName","traceRouteHopsHopIndex"]}
traceRouteHopsHopIndex	traceRouteHopsEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
traceRouteHopsIpTgtAddressType	traceRouteHopsEntry	2	OBJECT-TYPE	current	read-only	InetAddressType
traceRouteHopsIpTgtAddress	traceRouteHopsEntry	3	OBJECT-TYPE	current	read-only	InetAddress
traceRouteHopsMinRtt	traceRouteHopsEntry	4	OBJECT-TYPE	current	read-only	Unsigned32
traceRouteHopsMaxRtt	traceRouteHopsEntry	5	OBJECT-TYPE	current	read-only	Unsigned32
traceRouteHopsAverageRtt	traceRouteHopsEntry	6	OBJECT-TYPE	current	read-only	Unsigned32
traceRouteHopsRttSumOfSquares	traceRouteHopsEntry	7	OBJECT-TYPE	current	read-only	Unsigned32
traceRouteHopsSentProbes	traceRouteHopsEntry	8	OBJECT-TYPE	current	read-only	Unsigned32
traceRouteHopsProbeResponses	traceRouteHopsEntry	9	OBJECT-TYPE	current	read-only	Unsigned32
traceRouteHopsLastGoodProbe	traceRouteHopsEntry	10	OBJECT-TYPE	current	read-only	DateAndTime
traceRoutePathChange	traceRouteNotifications	1	NOTIFICATION-TYPE	current			{"objects":["traceRouteCtlTargetAddressType",
 "traceRouteCtlTargetAddress","traceRouteResultsIpTgtAddrType","traceRouteResultsIpTgtAddr"]}
traceRouteTestFailed	traceRouteNotifications	2	NOTIFICATION-TYPE	current			{"objects":["traceRouteCtlTargetAddressType",
 "traceRouteCtlTargetAddress","traceRouteResultsIpTgtAddrType","traceRouteResultsIpTgtAddr"]}
traceRouteTestCompleted	traceRouteNotifications	3	NOTIFICATION-TYPE	current			{"objects":["traceRouteCtlTargetAddressType",
 "traceRouteCtlTargetAddress","traceRouteResultsIpTgtAddrType","traceRouteResultsIpTgtAddr"]}
traceRouteCompliances	traceRouteConformance	1
traceRouteGroups	traceRouteConformance	2
traceRouteFullCompliance	traceRouteCompliances	2	MODULE-COMPLIANCE	current
traceRouteMinimumCompliance	traceRouteCompliances	3	MODULE-COMPLIANCE	current
traceRouteCompliance	traceRouteCompliances	1	MODULE-COMPLIANCE	deprecated
traceRouteMinimumGroup	traceRouteGroups	5	OBJECT-GROUP	current			{"objects":["traceRouteMaxConcurrentRequests",
 "traceRouteCtlTargetAddressType","traceRouteCtlTargetAddress","traceRouteCtlByPassRouteTable",
 "traceRouteCtlDataSize","traceRouteCtlTimeOut","traceRouteCtlProbesPerHop","traceRouteCtlPort",
 "traceRouteCtlMaxTtl","traceRouteCtlDSField","traceRouteCtlSourceAddressType",
 "traceRouteCtlSourceAddress","traceRouteCtlIfIndex","traceRouteCtlMiscOptions",
 "traceRouteCtlMaxFailures","traceRouteCtlDontFragment","traceRouteCtlInitialTtl",
 "traceRouteCtlFrequency","traceRouteCtlStorageType","traceRouteCtlAdminStatus",
 "traceRouteCtlMaxRows","traceRouteCtlTrapGeneration","traceRouteCtlDescr",
 "traceRouteCtlCreateHopsEntries","traceRouteCtlType","traceRouteResultsOperStatus",
 "traceRouteResultsCurHopCount","traceRouteResultsCurProbeCount","traceRouteResultsIpTgtAddrType",
 "traceRouteResultsIpTgtAddr","traceRouteResultsTestAttempts","traceRouteResultsTestSuccesses",
 "traceRouteResultsLastGoodPath"]}
traceRouteCtlRowStatusGroup	traceRouteGroups	6	OBJECT-GROUP	current			{"objects":["traceRouteCtlRowStatus"]}
traceRouteHistoryGroup	traceRouteGroups	7	OBJECT-GROUP	current			{"objects":["traceRouteProbeHistoryHAddrType",
 "traceRouteProbeHistoryHAddr","traceRouteProbeHistoryResponse","traceRouteProbeHistoryStatus",
 "traceRouteProbeHistoryLastRC","traceRouteProbeHistoryTime"]}
traceRouteNotificationsGroup	traceRouteGroups	3	NOTIFICATION-GROUP	current			{"objects":["traceRoutePathChange",
 "traceRouteTestFailed","traceRouteTestCompleted"]}
traceRouteHopsTableGroup	traceRouteGroups	4	OBJECT-GROUP	current			{"objects":["traceRouteHopsIpTgtAddressType",
 "traceRouteHopsIpTgtAddress","traceRouteHopsMinRtt","traceRouteHopsMaxRtt",
 "traceRouteHopsAverageRtt","traceRouteHopsRttSumOfSquares","traceRouteHopsSentProbes",
 "traceRouteHopsProbeResponses","traceRouteHopsLastGoodProbe"]}
traceRouteGroup	traceRouteGroups	1	OBJECT-GROUP	deprecated			{"objects":["traceRouteMaxConcurrentRequests",
 "traceRouteCtlTargetAddressType","traceRouteCtlTargetAddress","traceRouteCtlByPassRouteTable",
 "traceRouteCtlDataSize","traceRouteCtlTimeOut","traceRouteCtlProbesPerHop","traceRouteCtlPort",
 "traceRouteCtlMaxTtl","traceRouteCtlDSField","traceRouteCtlSourceAddressType",
 "traceRouteCtlSourceAddress","traceRouteCtlIfIndex","traceRouteCtlMiscOptions",
 "traceRouteCtlMaxFailures","traceRouteCtlDontFragment","traceRouteCtlInitialTtl",
 "traceRouteCtlFrequency","traceRouteCtlStorageType","traceRouteCtlAdminStatus",
 "traceRouteCtlMaxRows","traceRouteCtlTrapGeneration","traceRouteCtlDescr",
 "traceRouteCtlCreateHopsEntries","traceRouteCtlType","traceRouteCtlRowStatus",
 "traceRouteResultsOperStatus","traceRouteResultsCurHopCount","traceRouteResultsCurProbeCount",
 "traceRouteResultsIpTgtAddrType","traceRouteResultsIpTgtAddr","traceRouteResultsTestAttempts",
 "traceRouteResultsTestSuccesses","traceRouteProbeHistoryHAddrType","traceRouteProbeHistoryHAddr",
 "traceRouteProbeHistoryResponse","traceRouteProbeHistoryStatus","traceRouteProbeHistoryLastRC"]}
traceRouteTimeStampGroup	traceRouteGroups	2	OBJECT-GROUP	deprecated			{"objects":["traceRouteResultsLastGoodPath",
 "traceRouteProbeHistoryTime"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus","StorageType","TruthValue","DateAndTime"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
IF-MIB	["InterfaceIndexOrZero"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress"]
DISMAN-PING-MIB	["OperationResponseStatus"]`,
},
{
name: "ENTITY-MIB",
revision: "2013-04-05T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","UUID-TC-MIB","IANA-ENTITY-MIB"],
mentions: [],
anonymousCount: 0,
rank: 20,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[47,0],"oid":".1.3.6.1.2.1"},
],
body: `
entityMIB	^mib-2	47	MODULE-IDENTITY
entityMIBObjects	entityMIB	1
entityPhysical	entityMIBObjects	1
entityLogical	entityMIBObjects	2
entityMapping	entityMIBObjects	3
entityGeneral	entityMIBObjects	4
entPhysicalTable	entityPhysical	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entPhysicalEntry	entPhysicalTable	1	OBJECT-TYPE	current	not-accessible	EntPhysicalEntry	{"index":["entPhysicalIndex"]}
entPhysicalIndex	entPhysicalEntry	1	OBJECT-TYPE	current	not-accessible	PhysicalIndex
entPhysicalDescr	entPhysicalEntry	2	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalVendorType	entPhysicalEntry	3	OBJECT-TYPE	current	read-only	AutonomousType
entPhysicalContainedIn	entPhysicalEntry	4	OBJECT-TYPE	current	read-only	PhysicalIndexOrZero
entPhysicalClass	entPhysicalEntry	5	OBJECT-TYPE	current	read-only	IANAPhysicalClass
entPhysicalParentRelPos	entPhysicalEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,2147483647]}
entPhysicalName	entPhysicalEntry	7	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalHardwareRev	entPhysicalEntry	8	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalFirmwareRev	entPhysicalEntry	9	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalSoftwareRev	entPhysicalEntry	10	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalSerialNum	entPhysicalEntry	11	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32]}
entPhysicalMfgName	entPhysicalEntry	12	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalModelName	entPhysicalEntry	13	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhysicalAlias	entPhysicalEntry	14	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32]}
entPhysicalAssetID	entPhysicalEntry	15	OBJECT-TYPE	current	read-write	SnmpAdminString	{"ranges":[0,32]}
entPhysicalIsFRU	entPhysicalEntry	16	OBJECT-TYPE	current	read-only	TruthValue
entPhysicalMfgDate	entPhysicalEntry	17	OBJECT-TYPE	current	read-only	DateAndTime
entPhysicalUris	entPhysicalEntry	18	OBJECT-TYPE	current	read-write	OCTET STRING
entPhysicalUUID	entPhysicalEntry	19	OBJECT-TYPE	current	read-only	UUIDorZero
entLogicalTable	entityLogical	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entLogicalEntry	entLogicalTable	1	OBJECT-TYPE	current	not-accessible	EntLogicalEntry	{"index":["entLogicalIndex"]}
entLogicalIndex	entLogicalEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
entLogicalDescr	entLogicalEntry	2	OBJECT-TYPE	current	read-only	SnmpAdminString
entLogicalType	entLogicalEntry	3	OBJECT-TYPE	current	read-only	AutonomousType
entLogicalCommunity	entLogicalEntry	4	OBJECT-TYPE	deprecated	read-only	OCTET STRING	{"ranges":[0,255]}
entLogicalTAddress	entLogicalEntry	5	OBJECT-TYPE	current	read-only	TAddress
entLogicalTDomain	entLogicalEntry	6	OBJECT-TYPE	current	read-only	TDomain
entLogicalContextEngineID	entLogicalEntry	7	OBJECT-TYPE	current	read-only	SnmpEngineIdOrNone
entLogicalContextName	entLogicalEntry	8	OBJECT-TYPE	current	read-only	SnmpAdminString
entLPMappingTable	entityMapping	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entLPMappingEntry	entLPMappingTable	1	OBJECT-TYPE	current	not-accessible	EntLPMappingEntry	{"index":["entLogicalIndex",
 "entLPPhysicalIndex"]}
entLPPhysicalIndex	entLPMappingEntry	1	OBJECT-TYPE	current	read-only	PhysicalIndex
entAliasMappingTable	entityMapping	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entAliasMappingEntry	entAliasMappingTable	1	OBJECT-TYPE	current	not-accessible	EntAliasMappingEntry	{"index":["entPhysicalIndex",
 "entAliasLogicalIndexOrZero"]}
entAliasLogicalIndexOrZero	entAliasMappingEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,2147483647]}
entAliasMappingIdentifier	entAliasMappingEntry	2	OBJECT-TYPE	current	read-only	RowPointer
entPhysicalContainsTable	entityMapping	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entPhysicalContainsEntry	entPhysicalContainsTable	1	OBJECT-TYPE	current	not-accessible	EntPhysicalContainsEntry	{"index":["entPhysicalIndex",
 "entPhysicalChildIndex"]}
entPhysicalChildIndex	entPhysicalContainsEntry	1	OBJECT-TYPE	current	read-only	PhysicalIndex
entLastChangeTime	entityGeneral	1	OBJECT-TYPE	current	read-only	TimeStamp
entityMIBTraps	entityMIB	2
entityMIBTrapPrefix	entityMIBTraps	0
entConfigChange	entityMIBTrapPrefix	1	NOTIFICATION-TYPE	current
entityConformance	entityMIB	3
entityCompliances	entityConformance	1
entityGroups	entityConformance	2
entityCompliance	entityCompliances	1	MODULE-COMPLIANCE	deprecated
entity2Compliance	entityCompliances	2	MODULE-COMPLIANCE	deprecated
entity3Compliance	entityCompliances	3	MODULE-COMPLIANCE	deprecated
entity4Compliance	entityCompliances	4	MODULE-COMPLIANCE	current
entity4CRCompliance	entityCompliances	5	MODULE-COMPLIANCE	current
entityPhysicalGroup	entityGroups	1	OBJECT-GROUP	current			{"objects":["entPhysicalDescr",
 "entPhysicalVendorType","entPhysicalContainedIn","entPhysicalClass","entPhysicalParentRelPos",
 "entPhysicalName"]}
entityLogicalGroup	entityGroups	2	OBJECT-GROUP	deprecated			{"objects":["entLogicalDescr",
 "entLogicalType","entLogicalCommunity","entLogicalTAddress","entLogicalTDomain"]}
entityMappingGroup	entityGroups	3	OBJECT-GROUP	current			{"objects":["entLPPhysicalIndex",
 "entAliasMappingIdentifier","entPhysicalChildIndex"]}
entityGeneralGroup	entityGroups	4	OBJECT-GROUP	current			{"objects":["entLastChangeTime"]}
entityNotificationsGroup	entityGroups	5	NOTIFICATION-GROUP	current			{"objects":["entConfigChange"]}
entityPhysical2Group	entityGroups	6	OBJECT-GROUP	current			{"objects":["entPhysicalHardwareRev",
 "entPhysicalFirmwareRev","entPhysicalSoftwareRev","entPhysicalSerialNum","entPhysicalMfgName",
 "entPhysicalModelName","entPhysicalAlias","entPhysicalAssetID","entPhysicalIsFRU"]}
entityLogical2Group	entityGroups	7	OBJECT-GROUP	current			{"objects":["entLogicalDescr",
 "entLogicalType","entLogicalTAddress","entLogicalTDomain","entLogicalContextEngineID",
 "entLogicalContextName"]}
entityPhysical3Group	entityGroups	8	OBJECT-GROUP	current			{"objects":["entPhysicalMfgDate",
 "entPhysicalUris"]}
entityPhysical4Group	entityGroups	9	OBJECT-GROUP	current			{"objects":["entPhysicalUUID"]}
entityPhysicalCRGroup	entityGroups	10	OBJECT-GROUP	current			{"objects":["entPhysicalClass",
 "entPhysicalName"]}

PhysicalIndex	6	Integer32	{"ranges":[1,2147483647],"hint":"d"}
PhysicalIndexOrZero	6	Integer32	{"ranges":[0,2147483647],"hint":"d"}
SnmpEngineIdOrNone	6	OCTET STRING	{"ranges":[0,32]}
PhysicalClass	6	INTEGER	{"labels":["other",1,"unknown",2,"chassis",3,"backplane",4,"container",5,
 "powerSupply",6,"fan",7,"sensor",8,"module",9,"port",10,"stack",11,"cpu",12]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TDomain","TAddress","AutonomousType","RowPointer","TimeStamp","TruthValue","DateAndTime"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
UUID-TC-MIB	["UUIDorZero"]
IANA-ENTITY-MIB	["IANAPhysicalClass"]`,
},
{
name: "ENTITY-SENSOR-MIB",
revision: "2002-12-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","ENTITY-MIB","SNMP-FRAMEWORK-MIB"],
mentions: ["ENTITY-MIB"],
anonymousCount: 0,
rank: 21,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[99,0],"oid":".1.3.6.1.2.1"},
],
body: `
entitySensorMIB	^mib-2	99	MODULE-IDENTITY
entitySensorObjects	entitySensorMIB	1
entitySensorConformance	entitySensorMIB	3
entPhySensorTable	entitySensorObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entPhySensorEntry	entPhySensorTable	1	OBJECT-TYPE	current	not-accessible	EntPhySensorEntry	{"index":["entPhysicalIndex"]}
entPhySensorType	entPhySensorEntry	1	OBJECT-TYPE	current	read-only	EntitySensorDataType
entPhySensorScale	entPhySensorEntry	2	OBJECT-TYPE	current	read-only	EntitySensorDataScale
entPhySensorPrecision	entPhySensorEntry	3	OBJECT-TYPE	current	read-only	EntitySensorPrecision
entPhySensorValue	entPhySensorEntry	4	OBJECT-TYPE	current	read-only	EntitySensorValue
entPhySensorOperStatus	entPhySensorEntry	5	OBJECT-TYPE	current	read-only	EntitySensorStatus
entPhySensorUnitsDisplay	entPhySensorEntry	6	OBJECT-TYPE	current	read-only	SnmpAdminString
entPhySensorValueTimeStamp	entPhySensorEntry	7	OBJECT-TYPE	current	read-only	TimeStamp
entPhySensorValueUpdateRate	entPhySensorEntry	8	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
entitySensorCompliances	entitySensorConformance	1
entitySensorGroups	entitySensorConformance	2
entitySensorCompliance	entitySensorCompliances	1	MODULE-COMPLIANCE	current
entitySensorValueGroup	entitySensorGroups	1	OBJECT-GROUP	current			{"objects":["entPhySensorType",
 "entPhySensorScale","entPhySensorPrecision","entPhySensorValue","entPhySensorOperStatus",
 "entPhySensorUnitsDisplay","entPhySensorValueTimeStamp","entPhySensorValueUpdateRate"]}

EntitySensorDataType	3	INTEGER	{"labels":["other",1,"unknown",2,"voltsAC",3,"voltsDC",4,"amperes",5,
 "watts",6,"hertz",7,"celsius",8,"percentRH",9,"rpm",10,"cmm",11,"truthvalue",12]}
EntitySensorDataScale	3	INTEGER	{"labels":["yocto",1,"zepto",2,"atto",3,"femto",4,"pico",5,"nano",6,
 "micro",7,"milli",8,"units",9,"kilo",10,"mega",11,"giga",12,"tera",13,"exa",14,"peta",15,"zetta",16,
 "yotta",17]}
EntitySensorPrecision	3	Integer32	{"ranges":[-8,9]}
EntitySensorValue	3	Integer32	{"ranges":[-1000000000,1000000000]}
EntitySensorStatus	3	INTEGER	{"labels":["ok",1,"unavailable",2,"nonoperational",3]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TimeStamp"]
ENTITY-MIB	["entPhysicalIndex","entityPhysicalGroup"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "ENTITY-STATE-MIB",
revision: "2006-09-06T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","ENTITY-MIB"],
mentions: [],
anonymousCount: 0,
rank: 22,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[131,0],"oid":".1.3.6.1.2.1"},
],
body: `
entityStateMIB	^mib-2	131	MODULE-IDENTITY
entStateObjects	entityStateMIB	1
entStateTable	entStateObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
entStateEntry	entStateTable	1	OBJECT-TYPE	current	not-accessible	EntStateEntry	{"index":["entPhysicalIndex"]}
entStateLastChanged	entStateEntry	1	OBJECT-TYPE	current	read-only	DateAndTime
entStateAdmin	entStateEntry	2	OBJECT-TYPE	current	read-write	EntityAdminState
entStateOper	entStateEntry	3	OBJECT-TYPE	current	read-only	EntityOperState
entStateUsage	entStateEntry	4	OBJECT-TYPE	current	read-only	EntityUsageState
entStateAlarm	entStateEntry	5	OBJECT-TYPE	current	read-only	EntityAlarmStatus
entStateStandby	entStateEntry	6	OBJECT-TYPE	current	read-only	EntityStandbyStatus
entStateNotifications	entityStateMIB	0
entStateOperEnabled	entStateNotifications	1	NOTIFICATION-TYPE	current			{"objects":["entStateAdmin",
 "entStateAlarm"]}
entStateOperDisabled	entStateNotifications	2	NOTIFICATION-TYPE	current			{"objects":["entStateAdmin",
 "entStateAlarm"]}
entStateConformance	entityStateMIB	2
entStateCompliances	entStateConformance	1
entStateCompliance	entStateCompliances	1	MODULE-COMPLIANCE	current
entStateGroups	entStateConformance	2
entStateGroup	entStateGroups	1	OBJECT-GROUP	current			{"objects":["entStateLastChanged",
 "entStateAdmin","entStateOper","entStateUsage","entStateAlarm","entStateStandby"]}
entStateNotificationsGroup	entStateGroups	2	NOTIFICATION-GROUP	current			{"objects":["entStateOperEnabled",
 "entStateOperDisabled"]}

EntityAdminState	2	INTEGER	{"labels":["unknown",1,"locked",2,"shuttingDown",3,"unlocked",4]}
EntityOperState	2	INTEGER	{"labels":["unknown",1,"disabled",2,"enabled",3,"testing",4]}
EntityUsageState	2	INTEGER	{"labels":["unknown",1,"idle",2,"active",3,"busy",4]}
EntityAlarmStatus	2	BITS	{"labels":["unknown",0,"underRepair",1,"critical",2,"major",3,"minor",4,
 "warning",5,"indeterminate",6]}
EntityStandbyStatus	2	INTEGER	{"labels":["unknown",1,"hotStandby",2,"coldStandby",3,
 "providingService",4]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["DateAndTime"]
ENTITY-MIB	["entPhysicalIndex"]`,
},
{
name: "ENTITY-STATE-TC-MIB",
revision: "2005-11-22T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 23,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[130,0],"oid":".1.3.6.1.2.1"},
],
body: `
entityStateTc	^mib-2	130	MODULE-IDENTITY

EntityAdminState	1	INTEGER	{"labels":["unknown",1,"locked",2,"shuttingDown",3,"unlocked",4]}
EntityOperState	1	INTEGER	{"labels":["unknown",1,"disabled",2,"enabled",3,"testing",4]}
EntityUsageState	1	INTEGER	{"labels":["unknown",1,"idle",2,"active",3,"busy",4]}
EntityAlarmStatus	1	BITS	{"labels":["unknown",0,"underRepair",1,"critical",2,"major",3,"minor",4,
 "warning",5,"indeterminate",6]}
EntityStandbyStatus	1	INTEGER	{"labels":["unknown",1,"hotStandby",2,"coldStandby",3,
 "providingService",4]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "EtherLike-MIB",
revision: "2003-09-19T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB"],
mentions: [],
anonymousCount: 0,
rank: 24,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[35,0],"oid":".1.3.6.1.2.1"},
  {"name":"transmission","from":"SNMPv2-SMI","children":[7,2],"oid":".1.3.6.1.2.1.10"},
],
body: `
etherMIB	^mib-2	35	MODULE-IDENTITY
etherMIBObjects	etherMIB	1
dot3	^transmission	7
dot3StatsTable	dot3	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot3StatsEntry	dot3StatsTable	1	OBJECT-TYPE	current	not-accessible	Dot3StatsEntry	{"index":["dot3StatsIndex"]}
dot3StatsIndex	dot3StatsEntry	1	OBJECT-TYPE	current	read-only	InterfaceIndex
dot3StatsAlignmentErrors	dot3StatsEntry	2	OBJECT-TYPE	current	read-only	Counter32
dot3StatsFCSErrors	dot3StatsEntry	3	OBJECT-TYPE	current	read-only	Counter32
dot3StatsSingleCollisionFrames	dot3StatsEntry	4	OBJECT-TYPE	current	read-only	Counter32
dot3StatsMultipleCollisionFrames	dot3StatsEntry	5	OBJECT-TYPE	current	read-only	Counter32
dot3StatsSQETestErrors	dot3StatsEntry	6	OBJECT-TYPE	current	read-only	Counter32
dot3StatsDeferredTransmissions	dot3StatsEntry	7	OBJECT-TYPE	current	read-only	Counter32
dot3StatsLateCollisions	dot3StatsEntry	8	OBJECT-TYPE	current	read-only	Counter32
dot3StatsExcessiveCollisions	dot3StatsEntry	9	OBJECT-TYPE	current	read-only	Counter32
dot3StatsInternalMacTransmitErrors	dot3StatsEntry	10	OBJECT-TYPE	current	read-only	Counter32
dot3StatsCarrierSenseErrors	dot3StatsEntry	11	OBJECT-TYPE	current	read-only	Counter32
dot3StatsFrameTooLongs	dot3StatsEntry	13	OBJECT-TYPE	current	read-only	Counter32
dot3StatsInternalMacReceiveErrors	dot3StatsEntry	16	OBJECT-TYPE	current	read-only	Counter32
dot3StatsEtherChipSet	dot3StatsEntry	17	OBJECT-TYPE	deprecated	read-only	OBJECT IDENTIFIER
dot3StatsSymbolErrors	dot3StatsEntry	18	OBJECT-TYPE	current	read-only	Counter32
dot3StatsDuplexStatus	dot3StatsEntry	19	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "halfDuplex",2,"fullDuplex",3]}
dot3StatsRateControlAbility	dot3StatsEntry	20	OBJECT-TYPE	current	read-only	TruthValue
dot3StatsRateControlStatus	dot3StatsEntry	21	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["rateControlOff",1,
 "rateControlOn",2,"unknown",3]}
dot3CollTable	dot3	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot3CollEntry	dot3CollTable	1	OBJECT-TYPE	current	not-accessible	Dot3CollEntry	{"index":["ifIndex",
 "dot3CollCount"]}
dot3CollCount	dot3CollEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,16]}
dot3CollFrequencies	dot3CollEntry	3	OBJECT-TYPE	current	read-only	Counter32
dot3ControlTable	dot3	9	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot3ControlEntry	dot3ControlTable	1	OBJECT-TYPE	current	not-accessible	Dot3ControlEntry	{"index":["dot3StatsIndex"]}
dot3ControlFunctionsSupported	dot3ControlEntry	1	OBJECT-TYPE	current	read-only	BITS	{"labels":["pause",0]}
dot3ControlInUnknownOpcodes	dot3ControlEntry	2	OBJECT-TYPE	current	read-only	Counter32
dot3HCControlInUnknownOpcodes	dot3ControlEntry	3	OBJECT-TYPE	current	read-only	Counter64
dot3PauseTable	dot3	10	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot3PauseEntry	dot3PauseTable	1	OBJECT-TYPE	current	not-accessible	Dot3PauseEntry	{"index":["dot3StatsIndex"]}
dot3PauseAdminMode	dot3PauseEntry	1	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["disabled",1,
 "enabledXmit",2,"enabledRcv",3,"enabledXmitAndRcv",4]}
dot3PauseOperMode	dot3PauseEntry	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["disabled",1,
 "enabledXmit",2,"enabledRcv",3,"enabledXmitAndRcv",4]}
dot3InPauseFrames	dot3PauseEntry	3	OBJECT-TYPE	current	read-only	Counter32
dot3OutPauseFrames	dot3PauseEntry	4	OBJECT-TYPE	current	read-only	Counter32
dot3HCInPauseFrames	dot3PauseEntry	5	OBJECT-TYPE	current	read-only	Counter64
dot3HCOutPauseFrames	dot3PauseEntry	6	OBJECT-TYPE	current	read-only	Counter64
dot3HCStatsTable	dot3	11	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot3HCStatsEntry	dot3HCStatsTable	1	OBJECT-TYPE	current	not-accessible	Dot3HCStatsEntry	{"index":["dot3StatsIndex"]}
dot3HCStatsAlignmentErrors	dot3HCStatsEntry	1	OBJECT-TYPE	current	read-only	Counter64
dot3HCStatsFCSErrors	dot3HCStatsEntry	2	OBJECT-TYPE	current	read-only	Counter64
dot3HCStatsInternalMacTransmitErrors	dot3HCStatsEntry	3	OBJECT-TYPE	current	read-only	Counter64
dot3HCStatsFrameTooLongs	dot3HCStatsEntry	4	OBJECT-TYPE	current	read-only	Counter64
dot3HCStatsInternalMacReceiveErrors	dot3HCStatsEntry	5	OBJECT-TYPE	current	read-only	Counter64
dot3HCStatsSymbolErrors	dot3HCStatsEntry	6	OBJECT-TYPE	current	read-only	Counter64
dot3Tests	dot3	6
dot3Errors	dot3	7
dot3TestTdr	dot3Tests	1	OBJECT-IDENTITY	deprecated
dot3TestLoopBack	dot3Tests	2	OBJECT-IDENTITY	deprecated
dot3ErrorInitError	dot3Errors	1	OBJECT-IDENTITY	deprecated
dot3ErrorLoopbackError	dot3Errors	2	OBJECT-IDENTITY	deprecated
etherConformance	etherMIB	2
etherGroups	etherConformance	1
etherCompliances	etherConformance	2
etherCompliance	etherCompliances	1	MODULE-COMPLIANCE	deprecated
ether100MbsCompliance	etherCompliances	2	MODULE-COMPLIANCE	deprecated
dot3Compliance	etherCompliances	3	MODULE-COMPLIANCE	deprecated
dot3Compliance2	etherCompliances	4	MODULE-COMPLIANCE	current
etherStatsGroup	etherGroups	1	OBJECT-GROUP	deprecated			{"objects":["dot3StatsIndex",
 "dot3StatsAlignmentErrors","dot3StatsFCSErrors","dot3StatsSingleCollisionFrames",
 "dot3StatsMultipleCollisionFrames","dot3StatsSQETestErrors","dot3StatsDeferredTransmissions",
 "dot3StatsLateCollisions","dot3StatsExcessiveCollisions","dot3StatsInternalMacTransmitErrors",
 "dot3StatsCarrierSenseErrors","dot3StatsFrameTooLongs","dot3StatsInternalMacReceiveErrors",
 "dot3StatsEtherChipSet"]}
etherCollisionTableGroup	etherGroups	2	OBJECT-GROUP	current			{"objects":["dot3CollFrequencies"]}
etherStats100MbsGroup	etherGroups	3	OBJECT-GROUP	deprecated			{"objects":["dot3StatsIndex",
 "dot3StatsAlignmentErrors","dot3StatsFCSErrors","dot3StatsSingleCollisionFrames",
 "dot3StatsMultipleCollisionFrames","dot3StatsDeferredTransmissions","dot3StatsLateCollisions",
 "dot3StatsExcessiveCollisions","dot3StatsInternalMacTransmitErrors","dot3StatsCarrierSenseErrors",
 "dot3StatsFrameTooLongs","dot3StatsInternalMacReceiveErrors","dot3StatsEtherChipSet",
 "dot3StatsSymbolErrors"]}
etherStatsBaseGroup	etherGroups	4	OBJECT-GROUP	deprecated			{"objects":["dot3StatsIndex",
 "dot3StatsAlignmentErrors","dot3StatsFCSErrors","dot3StatsSingleCollisionFrames",
 "dot3StatsMultipleCollisionFrames","dot3StatsDeferredTransmissions","dot3StatsLateCollisions",
 "dot3StatsExcessiveCollisions","dot3StatsInternalMacTransmitErrors","dot3StatsCarrierSenseErrors",
 "dot3StatsFrameTooLongs","dot3StatsInternalMacReceiveErrors"]}
etherStatsLowSpeedGroup	etherGroups	5	OBJECT-GROUP	current			{"objects":["dot3StatsSQETestErrors"]}
etherStatsHighSpeedGroup	etherGroups	6	OBJECT-GROUP	current			{"objects":["dot3StatsSymbolErrors"]}
etherDuplexGroup	etherGroups	7	OBJECT-GROUP	current			{"objects":["dot3StatsDuplexStatus"]}
etherControlGroup	etherGroups	8	OBJECT-GROUP	current			{"objects":["dot3ControlFunctionsSupported",
 "dot3ControlInUnknownOpcodes"]}
etherControlPauseGroup	etherGroups	9	OBJECT-GROUP	current			{"objects":["dot3PauseAdminMode",
 "dot3PauseOperMode","dot3InPauseFrames","dot3OutPauseFrames"]}
etherStatsBaseGroup2	etherGroups	10	OBJECT-GROUP	current			{"objects":["dot3StatsIndex",
 "dot3StatsAlignmentErrors","dot3StatsFCSErrors","dot3StatsInternalMacTransmitErrors",
 "dot3StatsFrameTooLongs","dot3StatsInternalMacReceiveErrors"]}
etherStatsHalfDuplexGroup	etherGroups	11	OBJECT-GROUP	current			{"objects":["dot3StatsSingleCollisionFrames",
 "dot3StatsMultipleCollisionFrames","dot3StatsDeferredTransmissions","dot3StatsLateCollisions",
 "dot3StatsExcessiveCollisions","dot3StatsCarrierSenseErrors"]}
etherHCStatsGroup	etherGroups	12	OBJECT-GROUP	current			{"objects":["dot3HCStatsAlignmentErrors",
 "dot3HCStatsFCSErrors","dot3HCStatsInternalMacTransmitErrors","dot3HCStatsFrameTooLongs",
 "dot3HCStatsInternalMacReceiveErrors","dot3HCStatsSymbolErrors"]}
etherHCControlGroup	etherGroups	13	OBJECT-GROUP	current			{"objects":["dot3HCControlInUnknownOpcodes"]}
etherHCControlPauseGroup	etherGroups	14	OBJECT-GROUP	current			{"objects":["dot3HCInPauseFrames",
 "dot3HCOutPauseFrames"]}
etherRateControlGroup	etherGroups	15	OBJECT-GROUP	current			{"objects":["dot3StatsRateControlAbility",
 "dot3StatsRateControlStatus"]}


SNMPv2-SMI	["mib-2","transmission"]
SNMPv2-TC	["TruthValue"]
IF-MIB	["ifIndex","InterfaceIndex"]`,
},
{
name: "HCNUM-TC",
revision: "2000-06-08T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 25,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[78,0],"oid":".1.3.6.1.2.1"},
],
body: `
hcnumTC	^mib-2	78	MODULE-IDENTITY

CounterBasedGauge64	1	Counter64
ZeroBasedCounter64	1	Counter64

SNMPv2-SMI	["mib-2"]`,
},
{
name: "HOST-RESOURCES-MIB",
revision: "2000-03-06T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB"],
mentions: [],
anonymousCount: 0,
rank: 26,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[25,1],"oid":".1.3.6.1.2.1"},
],
body: `
hostResourcesMibModule	hrMIBAdminInfo	1	MODULE-IDENTITY
host	^mib-2	25
hrSystem	host	1
hrStorage	host	2
hrDevice	host	3
hrSWRun	host	4
hrSWRunPerf	host	5
hrSWInstalled	host	6
hrMIBAdminInfo	host	7
hrSystemUptime	hrSystem	1	OBJECT-TYPE	current	read-only	TimeTicks
hrSystemDate	hrSystem	2	OBJECT-TYPE	current	read-write	DateAndTime
hrSystemInitialLoadDevice	hrSystem	3	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,2147483647]}
hrSystemInitialLoadParameters	hrSystem	4	OBJECT-TYPE	current	read-write	InternationalDisplayString	{"ranges":[0,128]}
hrSystemNumUsers	hrSystem	5	OBJECT-TYPE	current	read-only	Gauge32
hrSystemProcesses	hrSystem	6	OBJECT-TYPE	current	read-only	Gauge32
hrSystemMaxProcesses	hrSystem	7	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
hrStorageTypes	hrStorage	1
hrMemorySize	hrStorage	2	OBJECT-TYPE	current	read-only	KBytes	{"units":"KBytes"}
hrStorageTable	hrStorage	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrStorageEntry	hrStorageTable	1	OBJECT-TYPE	current	not-accessible	HrStorageEntry	{"index":["hrStorageIndex"]}
hrStorageIndex	hrStorageEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrStorageType	hrStorageEntry	2	OBJECT-TYPE	current	read-only	AutonomousType
hrStorageDescr	hrStorageEntry	3	OBJECT-TYPE	current	read-only	DisplayString
hrStorageAllocationUnits	hrStorageEntry	4	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647],
 "units":"Bytes"}
hrStorageSize	hrStorageEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,2147483647]}
hrStorageUsed	hrStorageEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
hrStorageAllocationFailures	hrStorageEntry	7	OBJECT-TYPE	current	read-only	Counter32
hrDeviceTypes	hrDevice	1
hrDeviceTable	hrDevice	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrDeviceEntry	hrDeviceTable	1	OBJECT-TYPE	current	not-accessible	HrDeviceEntry	{"index":["hrDeviceIndex"]}
hrDeviceIndex	hrDeviceEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrDeviceType	hrDeviceEntry	2	OBJECT-TYPE	current	read-only	AutonomousType
hrDeviceDescr	hrDeviceEntry	3	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,64]}
hrDeviceID	hrDeviceEntry	4	OBJECT-TYPE	current	read-only	ProductID
hrDeviceStatus	hrDeviceEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "running",2,"warning",3,"testing",4,"down",5]}
hrDeviceErrors	hrDeviceEntry	6	OBJECT-TYPE	current	read-only	Counter32
hrProcessorTable	hrDevice	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrProcessorEntry	hrProcessorTable	1	OBJECT-TYPE	current	not-accessible	HrProcessorEntry	{"index":["hrDeviceIndex"]}
hrProcessorFrwID	hrProcessorEntry	1	OBJECT-TYPE	current	read-only	ProductID
hrProcessorLoad	hrProcessorEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,100]}
hrNetworkTable	hrDevice	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrNetworkEntry	hrNetworkTable	1	OBJECT-TYPE	current	not-accessible	HrNetworkEntry	{"index":["hrDeviceIndex"]}
hrNetworkIfIndex	hrNetworkEntry	1	OBJECT-TYPE	current	read-only	InterfaceIndexOrZero
hrPrinterTable	hrDevice	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrPrinterEntry	hrPrinterTable	1	OBJECT-TYPE	current	not-accessible	HrPrinterEntry	{"index":["hrDeviceIndex"]}
hrPrinterStatus	hrPrinterEntry	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,
 "unknown",2,"idle",3,"printing",4,"warmup",5]}
hrPrinterDetectedErrorState	hrPrinterEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
hrDiskStorageTable	hrDevice	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrDiskStorageEntry	hrDiskStorageTable	1	OBJECT-TYPE	current	not-accessible	HrDiskStorageEntry	{"index":["hrDeviceIndex"]}
hrDiskStorageAccess	hrDiskStorageEntry	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["readWrite",1,
 "readOnly",2]}
hrDiskStorageMedia	hrDiskStorageEntry	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,
 "unknown",2,"hardDisk",3,"floppyDisk",4,"opticalDiskROM",5,"opticalDiskWORM",6,"opticalDiskRW",7,
 "ramDisk",8]}
hrDiskStorageRemoveble	hrDiskStorageEntry	3	OBJECT-TYPE	current	read-only	TruthValue
hrDiskStorageCapacity	hrDiskStorageEntry	4	OBJECT-TYPE	current	read-only	KBytes	{"units":"KBytes"}
hrPartitionTable	hrDevice	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrPartitionEntry	hrPartitionTable	1	OBJECT-TYPE	current	not-accessible	HrPartitionEntry	{"index":["hrDeviceIndex",
 "hrPartitionIndex"]}
hrPartitionIndex	hrPartitionEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrPartitionLabel	hrPartitionEntry	2	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,128]}
hrPartitionID	hrPartitionEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING
hrPartitionSize	hrPartitionEntry	4	OBJECT-TYPE	current	read-only	KBytes	{"units":"KBytes"}
hrPartitionFSIndex	hrPartitionEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
hrFSTypes	hrDevice	9
hrFSTable	hrDevice	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrFSEntry	hrFSTable	1	OBJECT-TYPE	current	not-accessible	HrFSEntry	{"index":["hrFSIndex"]}
hrFSIndex	hrFSEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrFSMountPoint	hrFSEntry	2	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,128]}
hrFSRemoteMountPoint	hrFSEntry	3	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,128]}
hrFSType	hrFSEntry	4	OBJECT-TYPE	current	read-only	AutonomousType
hrFSAccess	hrFSEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["readWrite",1,"readOnly",2]}
hrFSBootable	hrFSEntry	6	OBJECT-TYPE	current	read-only	TruthValue
hrFSStorageIndex	hrFSEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
hrFSLastFullBackupDate	hrFSEntry	8	OBJECT-TYPE	current	read-write	DateAndTime
hrFSLastPartialBackupDate	hrFSEntry	9	OBJECT-TYPE	current	read-write	DateAndTime
hrSWOSIndex	hrSWRun	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrSWRunTable	hrSWRun	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrSWRunEntry	hrSWRunTable	1	OBJECT-TYPE	current	not-accessible	HrSWRunEntry	{"index":["hrSWRunIndex"]}
hrSWRunIndex	hrSWRunEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrSWRunName	hrSWRunEntry	2	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,64]}
hrSWRunID	hrSWRunEntry	3	OBJECT-TYPE	current	read-only	ProductID
hrSWRunPath	hrSWRunEntry	4	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,128]}
hrSWRunParameters	hrSWRunEntry	5	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,128]}
hrSWRunType	hrSWRunEntry	6	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "operatingSystem",2,"deviceDriver",3,"application",4]}
hrSWRunStatus	hrSWRunEntry	7	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["running",1,
 "runnable",2,"notRunnable",3,"invalid",4]}
hrSWRunPerfTable	hrSWRunPerf	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrSWRunPerfEntry	hrSWRunPerfTable	1	OBJECT-TYPE	current	not-accessible	HrSWRunPerfEntry	{"augments":"hrSWRunEntry"}
hrSWRunPerfCPU	hrSWRunPerfEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
hrSWRunPerfMem	hrSWRunPerfEntry	2	OBJECT-TYPE	current	read-only	KBytes	{"units":"KBytes"}
hrSWInstalledLastChange	hrSWInstalled	1	OBJECT-TYPE	current	read-only	TimeTicks
hrSWInstalledLastUpdateTime	hrSWInstalled	2	OBJECT-TYPE	current	read-only	TimeTicks
hrSWInstalledTable	hrSWInstalled	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hrSWInstalledEntry	hrSWInstalledTable	1	OBJECT-TYPE	current	not-accessible	HrSWInstalledEntry	{"index":["hrSWInstalledIndex"]}
hrSWInstalledIndex	hrSWInstalledEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
hrSWInstalledName	hrSWInstalledEntry	2	OBJECT-TYPE	current	read-only	InternationalDisplayString	{"ranges":[0,64]}
hrSWInstalledID	hrSWInstalledEntry	3	OBJECT-TYPE	current	read-only	ProductID
hrSWInstalledType	hrSWInstalledEntry	4	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "operatingSystem",2,"deviceDriver",3,"application",4]}
hrSWInstalledDate	hrSWInstalledEntry	5	OBJECT-TYPE	current	read-only	DateAndTime
hrMIBCompliances	hrMIBAdminInfo	2
hrMIBGroups	hrMIBAdminInfo	3
hrMIBCompliance	hrMIBCompliances	1	MODULE-COMPLIANCE	current
hrSystemGroup	hrMIBGroups	1	OBJECT-GROUP	current			{"objects":["hrSystemUptime","hrSystemDate",
 "hrSystemInitialLoadDevice","hrSystemInitialLoadParameters","hrSystemNumUsers","hrSystemProcesses",
 "hrSystemMaxProcesses"]}
hrStorageGroup	hrMIBGroups	2	OBJECT-GROUP	current			{"objects":["hrMemorySize","hrStorageIndex",
 "hrStorageType","hrStorageDescr","hrStorageAllocationUnits","hrStorageSize","hrStorageUsed",
 "hrStorageAllocationFailures"]}
hrDeviceGroup	hrMIBGroups	3	OBJECT-GROUP	current			{"objects":["hrDeviceIndex","hrDeviceType",
 "hrDeviceDescr","hrDeviceID","hrDeviceStatus","hrDeviceErrors","hrProcessorFrwID","hrProcessorLoad",
 "hrNetworkIfIndex","hrPrinterStatus","hrPrinterDetectedErrorState","hrDiskStorageAccess",
 "hrDiskStorageMedia","hrDiskStorageRemoveble","hrDiskStorageCapacity","hrPartitionIndex",
 "hrPartitionLabel","hrPartitionID","hrPartitionSize","hrPartitionFSIndex","hrFSIndex",
 "hrFSMountPoint","hrFSRemoteMountPoint","hrFSType","hrFSAccess","hrFSBootable","hrFSStorageIndex",
 "hrFSLastFullBackupDate","hrFSLastPartialBackupDate"]}
hrSWRunGroup	hrMIBGroups	4	OBJECT-GROUP	current			{"objects":["hrSWOSIndex","hrSWRunIndex",
 "hrSWRunName","hrSWRunID","hrSWRunPath","hrSWRunParameters","hrSWRunType","hrSWRunStatus"]}
hrSWRunPerfGroup	hrMIBGroups	5	OBJECT-GROUP	current			{"objects":["hrSWRunPerfCPU","hrSWRunPerfMem"]}
hrSWInstalledGroup	hrMIBGroups	6	OBJECT-GROUP	current			{"objects":["hrSWInstalledLastChange",
 "hrSWInstalledLastUpdateTime","hrSWInstalledIndex","hrSWInstalledName","hrSWInstalledID",
 "hrSWInstalledType","hrSWInstalledDate"]}

KBytes	9	Integer32	{"ranges":[0,2147483647]}
ProductID	9	OBJECT IDENTIFIER
InternationalDisplayString	9	OCTET STRING

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["DisplayString","TruthValue","DateAndTime","AutonomousType"]
IF-MIB	["InterfaceIndexOrZero"]`,
},
{
name: "HOST-RESOURCES-TYPES",
revision: "2000-03-06T00:00Z",
imports: ["HOST-RESOURCES-MIB"],
mentions: [],
anonymousCount: 0,
rank: 27,
firstAnonymous: 0,
anchors: [
  {"name":"hrMIBAdminInfo","from":"HOST-RESOURCES-MIB","children":[4,0],"oid":".1.3.6.1.2.1.25.7"},
  {"name":"hrStorage","from":"HOST-RESOURCES-MIB","children":[1,1],"oid":".1.3.6.1.2.1.25.2"},
  {"name":"hrDevice","from":"HOST-RESOURCES-MIB","children":[1,12,9,31],"oid":".1.3.6.1.2.1.25.3"},
],
body: `
hostResourcesTypesModule	^hrMIBAdminInfo	4	MODULE-IDENTITY
hrStorageTypes	^hrStorage	1
hrStorageOther	hrStorageTypes	1	OBJECT-IDENTITY	current
hrStorageRam	hrStorageTypes	2	OBJECT-IDENTITY	current
hrStorageVirtualMemory	hrStorageTypes	3	OBJECT-IDENTITY	current
hrStorageFixedDisk	hrStorageTypes	4	OBJECT-IDENTITY	current
hrStorageRemovableDisk	hrStorageTypes	5	OBJECT-IDENTITY	current
hrStorageFloppyDisk	hrStorageTypes	6	OBJECT-IDENTITY	current
hrStorageCompactDisc	hrStorageTypes	7	OBJECT-IDENTITY	current
hrStorageRamDisk	hrStorageTypes	8	OBJECT-IDENTITY	current
hrStorageFlashMemory	hrStorageTypes	9	OBJECT-IDENTITY	current
hrStorageNetworkDisk	hrStorageTypes	10	OBJECT-IDENTITY	current
hrDeviceTypes	^hrDevice	1
hrDeviceOther	hrDeviceTypes	1	OBJECT-IDENTITY	current
hrDeviceUnknown	hrDeviceTypes	2	OBJECT-IDENTITY	current
hrDeviceProcessor	hrDeviceTypes	3	OBJECT-IDENTITY	current
hrDeviceNetwork	hrDeviceTypes	4	OBJECT-IDENTITY	current
hrDevicePrinter	hrDeviceTypes	5	OBJECT-IDENTITY	current
hrDeviceDiskStorage	hrDeviceTypes	6	OBJECT-IDENTITY	current
hrDeviceVideo	hrDeviceTypes	10	OBJECT-IDENTITY	current
hrDeviceAudio	hrDeviceTypes	11	OBJECT-IDENTITY	current
hrDeviceCoprocessor	hrDeviceTypes	12	OBJECT-IDENTITY	current
hrDeviceKeyboard	hrDeviceTypes	13	OBJECT-IDENTITY	current
hrDeviceModem	hrDeviceTypes	14	OBJECT-IDENTITY	current
hrDeviceParallelPort	hrDeviceTypes	15	OBJECT-IDENTITY	current
hrDevicePointing	hrDeviceTypes	16	OBJECT-IDENTITY	current
hrDeviceSerialPort	hrDeviceTypes	17	OBJECT-IDENTITY	current
hrDeviceTape	hrDeviceTypes	18	OBJECT-IDENTITY	current
hrDeviceClock	hrDeviceTypes	19	OBJECT-IDENTITY	current
hrDeviceVolatileMemory	hrDeviceTypes	20	OBJECT-IDENTITY	current
hrDeviceNonVolatileMemory	hrDeviceTypes	21	OBJECT-IDENTITY	current
hrFSTypes	^hrDevice	9
hrFSOther	hrFSTypes	1	OBJECT-IDENTITY	current
hrFSUnknown	hrFSTypes	2	OBJECT-IDENTITY	current
hrFSBerkeleyFFS	hrFSTypes	3	OBJECT-IDENTITY	current
hrFSSys5FS	hrFSTypes	4	OBJECT-IDENTITY	current
hrFSFat	hrFSTypes	5	OBJECT-IDENTITY	current
hrFSHPFS	hrFSTypes	6	OBJECT-IDENTITY	current
hrFSHFS	hrFSTypes	7	OBJECT-IDENTITY	current
hrFSMFS	hrFSTypes	8	OBJECT-IDENTITY	current
hrFSNTFS	hrFSTypes	9	OBJECT-IDENTITY	current
hrFSVNode	hrFSTypes	10	OBJECT-IDENTITY	current
hrFSJournaled	hrFSTypes	11	OBJECT-IDENTITY	current
hrFSiso9660	hrFSTypes	12	OBJECT-IDENTITY	current
hrFSRockRidge	hrFSTypes	13	OBJECT-IDENTITY	current
hrFSNFS	hrFSTypes	14	OBJECT-IDENTITY	current
hrFSNetware	hrFSTypes	15	OBJECT-IDENTITY	current
hrFSAFS	hrFSTypes	16	OBJECT-IDENTITY	current
hrFSDFS	hrFSTypes	17	OBJECT-IDENTITY	current
hrFSAppleshare	hrFSTypes	18	OBJECT-IDENTITY	current
hrFSRFS	hrFSTypes	19	OBJECT-IDENTITY	current
hrFSDGCFS	hrFSTypes	20	OBJECT-IDENTITY	current
hrFSBFS	hrFSTypes	21	OBJECT-IDENTITY	current
hrFSFAT32	hrFSTypes	22	OBJECT-IDENTITY	current
hrFSLinuxExt2	hrFSTypes	23	OBJECT-IDENTITY	current


HOST-RESOURCES-MIB	["hrMIBAdminInfo","hrStorage","hrDevice"]`,
},
{
name: "IANA-ADDRESS-FAMILY-NUMBERS-MIB",
revision: "2020-09-14T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 28,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[72,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaAddressFamilyNumbers	^mib-2	72	MODULE-IDENTITY

AddressFamilyNumbers	1	INTEGER	{"labels":["other",0,"ipV4",1,"ipV6",2,"nsap",3,"hdlc",4,"bbn1822",5,
 "all802",6,"e163",7,"e164",8,"f69",9,"x121",10,"ipx",11,"appleTalk",12,"decnetIV",13,"banyanVines",14,
 "e164withNsap",15,"dns",16,"distinguishedName",17,"asNumber",18,"xtpOverIpv4",19,"xtpOverIpv6",20,
 "xtpNativeModeXTP",21,"fibreChannelWWPN",22,"fibreChannelWWNN",23,"gwid",24,"afi",25,
 "mplsTpSectionEndpointIdentifier",26,"mplsTpLspEndpointIdentifier",27,
 "mplsTpPseudowireEndpointIdentifier",28,"mtipmultitopologyipversion4",29,
 "mtipv6multitopologyipversion6",30,"eigrpCommonServiceFamily",16384,"eigrpIpv4ServiceFamily",16385,
 "eigrpIpv6ServiceFamily",16386,"lispCanonicalAddressFormat",16387,"bgpLs",16388,"fortyeightBitMac",16389,
 "sixtyfourBitMac",16390,"oui",16391,"mac24",16392,"mac40",16393,"ipv664",16394,"rBridgePortID",16395,
 "trillNickname",16396,"universallyUniqueIdentifier",16397,"routingPolicyAfi",16398,"reserved",65535]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANA-CHARSET-MIB",
revision: "2014-05-22T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 29,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[106,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaCharsetMIB	^mib-2	106	MODULE-IDENTITY

IANACharset	1	INTEGER	{"labels":["other",1,"unknown",2,"csASCII",3,"csISOLatin1",4,"csISOLatin2",5,
 "csISOLatin3",6,"csISOLatin4",7,"csISOLatinCyrillic",8,"csISOLatinArabic",9,"csISOLatinGreek",10,
 "csISOLatinHebrew",11,"csISOLatin5",12,"csISOLatin6",13,"csISOTextComm",14,"csHalfWidthKatakana",15,
 "csJISEncoding",16,"csShiftJIS",17,"csEUCPkdFmtJapanese",18,"csEUCFixWidJapanese",19,
 "csISO4UnitedKingdom",20,"csISO11SwedishForNames",21,"csISO15Italian",22,"csISO17Spanish",23,
 "csISO21German",24,"csISO60DanishNorwegian",25,"csISO69French",26,"csISO10646UTF1",27,
 "csISO646basic1983",28,"csINVARIANT",29,"csISO2IntlRefVersion",30,"csNATSSEFI",31,"csNATSSEFIADD",32,
 "csNATSDANO",33,"csNATSDANOADD",34,"csISO10Swedish",35,"csKSC56011987",36,"csISO2022KR",37,
 "csEUCKR",38,"csISO2022JP",39,"csISO2022JP2",40,"csISO13JISC6220jp",41,"csISO14JISC6220ro",42,
 "csISO16Portuguese",43,"csISO18Greek7Old",44,"csISO19LatinGreek",45,"csISO25French",46,
 "csISO27LatinGreek1",47,"csISO5427Cyrillic",48,"csISO42JISC62261978",49,"csISO47BSViewdata",50,
 "csISO49INIS",51,"csISO50INIS8",52,"csISO51INISCyrillic",53,"csISO54271981",54,"csISO5428Greek",55,
 "csISO57GB1988",56,"csISO58GB231280",57,"csISO61Norwegian2",58,"csISO70VideotexSupp1",59,
 "csISO84Portuguese2",60,"csISO85Spanish2",61,"csISO86Hungarian",62,"csISO87JISX0208",63,
 "csISO88Greek7",64,"csISO89ASMO449",65,"csISO90",66,"csISO91JISC62291984a",67,
 "csISO92JISC62991984b",68,"csISO93JIS62291984badd",69,"csISO94JIS62291984hand",70,
 "csISO95JIS62291984handadd",71,"csISO96JISC62291984kana",72,"csISO2033",73,"csISO99NAPLPS",74,
 "csISO102T617bit",75,"csISO103T618bit",76,"csISO111ECMACyrillic",77,"csa71",78,"csa72",79,
 "csISO123CSAZ24341985gr",80,"csISO88596E",81,"csISO88596I",82,"csISO128T101G2",83,"csISO88598E",84,
 "csISO88598I",85,"csISO139CSN369103",86,"csISO141JUSIB1002",87,"csISO143IECP271",88,
 "csISO146Serbian",89,"csISO147Macedonian",90,"csISO150",91,"csISO151Cuba",92,"csISO6937Add",93,
 "csISO153GOST1976874",94,"csISO8859Supp",95,"csISO10367Box",96,"csISO158Lap",97,
 "csISO159JISX02121990",98,"csISO646Danish",99,"csUSDK",100,"csDKUS",101,"csKSC5636",102,
 "csUnicode11UTF7",103,"csISO2022CN",104,"csISO2022CNEXT",105,"csUTF8",106,"csISO885913",109,
 "csISO885914",110,"csISO885915",111,"csISO885916",112,"csGBK",113,"csGB18030",114,
 "csOSDEBCDICDF0415",115,"csOSDEBCDICDF03IRV",116,"csOSDEBCDICDF041",117,"csISO115481",118,
 "csKZ1048",119,"csUnicode",1000,"csUCS4",1001,"csUnicodeASCII",1002,"csUnicodeLatin1",1003,
 "csUnicodeJapanese",1004,"csUnicodeIBM1261",1005,"csUnicodeIBM1268",1006,"csUnicodeIBM1276",1007,
 "csUnicodeIBM1264",1008,"csUnicodeIBM1265",1009,"csUnicode11",1010,"csSCSU",1011,"csUTF7",1012,
 "csUTF16BE",1013,"csUTF16LE",1014,"csUTF16",1015,"csCESU8",1016,"csUTF32",1017,"csUTF32BE",1018,
 "csUTF32LE",1019,"csBOCU1",1020,"csWindows30Latin1",2000,"csWindows31Latin1",2001,
 "csWindows31Latin2",2002,"csWindows31Latin5",2003,"csHPRoman8",2004,"csAdobeStandardEncoding",2005,
 "csVenturaUS",2006,"csVenturaInternational",2007,"csDECMCS",2008,"csPC850Multilingual",2009,
 "csPCp852",2010,"csPC8CodePage437",2011,"csPC8DanishNorwegian",2012,"csPC862LatinHebrew",2013,
 "csPC8Turkish",2014,"csIBMSymbols",2015,"csIBMThai",2016,"csHPLegal",2017,"csHPPiFont",2018,
 "csHPMath8",2019,"csHPPSMath",2020,"csHPDesktop",2021,"csVenturaMath",2022,"csMicrosoftPublishing",2023,
 "csWindows31J",2024,"csGB2312",2025,"csBig5",2026,"csMacintosh",2027,"csIBM037",2028,"csIBM038",2029,
 "csIBM273",2030,"csIBM274",2031,"csIBM275",2032,"csIBM277",2033,"csIBM278",2034,"csIBM280",2035,
 "csIBM281",2036,"csIBM284",2037,"csIBM285",2038,"csIBM290",2039,"csIBM297",2040,"csIBM420",2041,
 "csIBM423",2042,"csIBM424",2043,"csIBM500",2044,"csIBM851",2045,"csIBM855",2046,"csIBM857",2047,
 "csIBM860",2048,"csIBM861",2049,"csIBM863",2050,"csIBM864",2051,"csIBM865",2052,"csIBM868",2053,
 "csIBM869",2054,"csIBM870",2055,"csIBM871",2056,"csIBM880",2057,"csIBM891",2058,"csIBM903",2059,
 "csIBBM904",2060,"csIBM905",2061,"csIBM918",2062,"csIBM1026",2063,"csIBMEBCDICATDE",2064,
 "csEBCDICATDEA",2065,"csEBCDICCAFR",2066,"csEBCDICDKNO",2067,"csEBCDICDKNOA",2068,"csEBCDICFISE",2069,
 "csEBCDICFISEA",2070,"csEBCDICFR",2071,"csEBCDICIT",2072,"csEBCDICPT",2073,"csEBCDICES",2074,
 "csEBCDICESA",2075,"csEBCDICESS",2076,"csEBCDICUK",2077,"csEBCDICUS",2078,"csUnknown8BiT",2079,
 "csMnemonic",2080,"csMnem",2081,"csVISCII",2082,"csVIQR",2083,"csKOI8R",2084,"csHZGB2312",2085,
 "csIBM866",2086,"csPC775Baltic",2087,"csKOI8U",2088,"csIBM00858",2089,"csIBM00924",2090,
 "csIBM01140",2091,"csIBM01141",2092,"csIBM01142",2093,"csIBM01143",2094,"csIBM01144",2095,
 "csIBM01145",2096,"csIBM01146",2097,"csIBM01147",2098,"csIBM01148",2099,"csIBM01149",2100,
 "csBig5HKSCS",2101,"csIBM1047",2102,"csPTCP154",2103,"csAmiga1251",2104,"csKOI7switched",2105,
 "csBRF",2106,"csTSCII",2107,"csCP51932",2108,"cswindows874",2109,"cswindows1250",2250,
 "cswindows1251",2251,"cswindows1252",2252,"cswindows1253",2253,"cswindows1254",2254,"cswindows1255",2255,
 "cswindows1256",2256,"cswindows1257",2257,"cswindows1258",2258,"csTIS620",2259,"cs50220",2260,
 "reserved",3000]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANA-ENTITY-MIB",
revision: "2015-07-16T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 19,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[216,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaEntityMIB	^mib-2	216	MODULE-IDENTITY

IANAPhysicalClass	1	INTEGER	{"labels":["other",1,"unknown",2,"chassis",3,"backplane",4,"container",5,
 "powerSupply",6,"fan",7,"sensor",8,"module",9,"port",10,"stack",11,"cpu",12,"energyObject",13,
 "battery",14,"storageDrive",15]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANA-LANGUAGE-MIB",
revision: "2014-05-22T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 30,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[73,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaLanguages	^mib-2	73	MODULE-IDENTITY
ianaLangJavaByteCode	ianaLanguages	1	OBJECT-IDENTITY	current
ianaLangTcl	ianaLanguages	2	OBJECT-IDENTITY	current
ianaLangPerl	ianaLanguages	3	OBJECT-IDENTITY	current
ianaLangScheme	ianaLanguages	4	OBJECT-IDENTITY	current
ianaLangSRSL	ianaLanguages	5	OBJECT-IDENTITY	current
ianaLangPSL	ianaLanguages	6	OBJECT-IDENTITY	current
ianaLangSMSL	ianaLanguages	7	OBJECT-IDENTITY	current


SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANA-MAU-MIB",
revision: "2017-04-10T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 31,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[154,0,26,1],"oid":".1.3.6.1.2.1"},
],
body: `
ianaMauMIB	^mib-2	154	MODULE-IDENTITY
snmpDot3MauMgt	^mib-2	26
dot3MauType	snmpDot3MauMgt	4
dot3MauTypeAUI	dot3MauType	1	OBJECT-IDENTITY	current
dot3MauType10Base5	dot3MauType	2	OBJECT-IDENTITY	current
dot3MauTypeFoirl	dot3MauType	3	OBJECT-IDENTITY	current
dot3MauType10Base2	dot3MauType	4	OBJECT-IDENTITY	current
dot3MauType10BaseT	dot3MauType	5	OBJECT-IDENTITY	current
dot3MauType10BaseFP	dot3MauType	6	OBJECT-IDENTITY	current
dot3MauType10BaseFB	dot3MauType	7	OBJECT-IDENTITY	current
dot3MauType10BaseFL	dot3MauType	8	OBJECT-IDENTITY	current
dot3MauType10Broad36	dot3MauType	9	OBJECT-IDENTITY	current
dot3MauType10BaseTHD	dot3MauType	10	OBJECT-IDENTITY	current
dot3MauType10BaseTFD	dot3MauType	11	OBJECT-IDENTITY	current
dot3MauType10BaseFLHD	dot3MauType	12	OBJECT-IDENTITY	current
dot3MauType10BaseFLFD	dot3MauType	13	OBJECT-IDENTITY	current
dot3MauType100BaseT4	dot3MauType	14	OBJECT-IDENTITY	current
dot3MauType100BaseTXHD	dot3MauType	15	OBJECT-IDENTITY	current
dot3MauType100BaseTXFD	dot3MauType	16	OBJECT-IDENTITY	current
dot3MauType100BaseFXHD	dot3MauType	17	OBJECT-IDENTITY	current
dot3MauType100BaseFXFD	dot3MauType	18	OBJECT-IDENTITY	current
dot3MauType100BaseT2HD	dot3MauType	19	OBJECT-IDENTITY	current
dot3MauType100BaseT2FD	dot3MauType	20	OBJECT-IDENTITY	current
dot3MauType1000BaseXHD	dot3MauType	21	OBJECT-IDENTITY	current
dot3MauType1000BaseXFD	dot3MauType	22	OBJECT-IDENTITY	current
dot3MauType1000BaseLXHD	dot3MauType	23	OBJECT-IDENTITY	current
dot3MauType1000BaseLXFD	dot3MauType	24	OBJECT-IDENTITY	current
dot3MauType1000BaseSXHD	dot3MauType	25	OBJECT-IDENTITY	current
dot3MauType1000BaseSXFD	dot3MauType	26	OBJECT-IDENTITY	current
dot3MauType1000BaseCXHD	dot3MauType	27	OBJECT-IDENTITY	current
dot3MauType1000BaseCXFD	dot3MauType	28	OBJECT-IDENTITY	current
dot3MauType1000BaseTHD	dot3MauType	29	OBJECT-IDENTITY	current
dot3MauType1000BaseTFD	dot3MauType	30	OBJECT-IDENTITY	current
dot3MauType10GigBaseX	dot3MauType	31	OBJECT-IDENTITY	current
dot3MauType10GigBaseLX4	dot3MauType	32	OBJECT-IDENTITY	current
dot3MauType10GigBaseR	dot3MauType	33	OBJECT-IDENTITY	current
dot3MauType10GigBaseER	dot3MauType	34	OBJECT-IDENTITY	current
dot3MauType10GigBaseLR	dot3MauType	35	OBJECT-IDENTITY	current
dot3MauType10GigBaseSR	dot3MauType	36	OBJECT-IDENTITY	current
dot3MauType10GigBaseW	dot3MauType	37	OBJECT-IDENTITY	current
dot3MauType10GigBaseEW	dot3MauType	38	OBJECT-IDENTITY	current
dot3MauType10GigBaseLW	dot3MauType	39	OBJECT-IDENTITY	current
dot3MauType10GigBaseSW	dot3MauType	40	OBJECT-IDENTITY	current
dot3MauType10GigBaseCX4	dot3MauType	41	OBJECT-IDENTITY	current
dot3MauType2BaseTL	dot3MauType	42	OBJECT-IDENTITY	current
dot3MauType10PassTS	dot3MauType	43	OBJECT-IDENTITY	current
dot3MauType100BaseBX10D	dot3MauType	44	OBJECT-IDENTITY	current
dot3MauType100BaseBX10U	dot3MauType	45	OBJECT-IDENTITY	current
dot3MauType100BaseLX10	dot3MauType	46	OBJECT-IDENTITY	current
dot3MauType1000BaseBX10D	dot3MauType	47	OBJECT-IDENTITY	current
dot3MauType1000BaseBX10U	dot3MauType	48	OBJECT-IDENTITY	current
dot3MauType1000BaseLX10	dot3MauType	49	OBJECT-IDENTITY	current
dot3MauType1000BasePX10D	dot3MauType	50	OBJECT-IDENTITY	current
dot3MauType1000BasePX10U	dot3MauType	51	OBJECT-IDENTITY	current
dot3MauType1000BasePX20D	dot3MauType	52	OBJECT-IDENTITY	current
dot3MauType1000BasePX20U	dot3MauType	53	OBJECT-IDENTITY	current
dot3MauType10GbaseT	dot3MauType	54	OBJECT-IDENTITY	current
dot3MauType10GbaseLRM	dot3MauType	55	OBJECT-IDENTITY	current
dot3MauType1000baseKX	dot3MauType	56	OBJECT-IDENTITY	current
dot3MauType10GbaseKX4	dot3MauType	57	OBJECT-IDENTITY	current
dot3MauType10GbaseKR	dot3MauType	58	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXD1	dot3MauType	59	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXD2	dot3MauType	60	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXD3	dot3MauType	61	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXU1	dot3MauType	62	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXU2	dot3MauType	63	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXU3	dot3MauType	64	OBJECT-IDENTITY	current
dot3MauType10GbasePRD1	dot3MauType	65	OBJECT-IDENTITY	current
dot3MauType10GbasePRD2	dot3MauType	66	OBJECT-IDENTITY	current
dot3MauType10GbasePRD3	dot3MauType	67	OBJECT-IDENTITY	current
dot3MauType10GbasePRU1	dot3MauType	68	OBJECT-IDENTITY	current
dot3MauType10GbasePRU3	dot3MauType	69	OBJECT-IDENTITY	current
dot3MauType40GbaseKR4	dot3MauType	70	OBJECT-IDENTITY	current
dot3MauType40GbaseCR4	dot3MauType	71	OBJECT-IDENTITY	current
dot3MauType40GbaseSR4	dot3MauType	72	OBJECT-IDENTITY	current
dot3MauType40GbaseFR	dot3MauType	73	OBJECT-IDENTITY	current
dot3MauType40GbaseLR4	dot3MauType	74	OBJECT-IDENTITY	current
dot3MauType100GbaseCR10	dot3MauType	75	OBJECT-IDENTITY	current
dot3MauType100GbaseSR10	dot3MauType	76	OBJECT-IDENTITY	current
dot3MauType100GbaseLR4	dot3MauType	77	OBJECT-IDENTITY	current
dot3MauType100GbaseER4	dot3MauType	78	OBJECT-IDENTITY	current
dot3MauType1000baseT1	dot3MauType	79	OBJECT-IDENTITY	current
dot3MauType1000basePX30D	dot3MauType	80	OBJECT-IDENTITY	current
dot3MauType1000basePX30U	dot3MauType	81	OBJECT-IDENTITY	current
dot3MauType1000basePX40D	dot3MauType	82	OBJECT-IDENTITY	current
dot3MauType1000basePX40U	dot3MauType	83	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXD4	dot3MauType	84	OBJECT-IDENTITY	current
dot3MauType10G1GbasePRXU4	dot3MauType	85	OBJECT-IDENTITY	current
dot3MauType10GbasePRD4	dot3MauType	86	OBJECT-IDENTITY	current
dot3MauType10GbasePRU4	dot3MauType	87	OBJECT-IDENTITY	current
dot3MauType25GbaseCR	dot3MauType	88	OBJECT-IDENTITY	current
dot3MauType25GbaseCRS	dot3MauType	89	OBJECT-IDENTITY	current
dot3MauType25GbaseKR	dot3MauType	90	OBJECT-IDENTITY	current
dot3MauType25GbaseKRS	dot3MauType	91	OBJECT-IDENTITY	current
dot3MauType25GbaseR	dot3MauType	92	OBJECT-IDENTITY	current
dot3MauType25GbaseSR	dot3MauType	93	OBJECT-IDENTITY	current
dot3MauType25GbaseT	dot3MauType	94	OBJECT-IDENTITY	current
dot3MauType40GbaseER4	dot3MauType	95	OBJECT-IDENTITY	current
dot3MauType40GbaseR	dot3MauType	96	OBJECT-IDENTITY	current
dot3MauType40GbaseT	dot3MauType	97	OBJECT-IDENTITY	current
dot3MauType100GbaseCR4	dot3MauType	98	OBJECT-IDENTITY	current
dot3MauType100GbaseKR4	dot3MauType	99	OBJECT-IDENTITY	current
dot3MauType100GbaseKP4	dot3MauType	100	OBJECT-IDENTITY	current
dot3MauType100GbaseR	dot3MauType	101	OBJECT-IDENTITY	current
dot3MauType100GbaseSR4	dot3MauType	102	OBJECT-IDENTITY	current

IANAifMauTypeListBits	1	BITS	{"labels":["bOther",0,"bAUI",1,"b10base5",2,"bFoirl",3,"b10base2",4,
 "b10baseT",5,"b10baseFP",6,"b10baseFB",7,"b10baseFL",8,"b10broad36",9,"b10baseTHD",10,"b10baseTFD",11,
 "b10baseFLHD",12,"b10baseFLFD",13,"b100baseT4",14,"b100baseTXHD",15,"b100baseTXFD",16,
 "b100baseFXHD",17,"b100baseFXFD",18,"b100baseT2HD",19,"b100baseT2FD",20,"b1000baseXHD",21,
 "b1000baseXFD",22,"b1000baseLXHD",23,"b1000baseLXFD",24,"b1000baseSXHD",25,"b1000baseSXFD",26,
 "b1000baseCXHD",27,"b1000baseCXFD",28,"b1000baseTHD",29,"b1000baseTFD",30,"b10GbaseX",31,
 "b10GbaseLX4",32,"b10GbaseR",33,"b10GbaseER",34,"b10GbaseLR",35,"b10GbaseSR",36,"b10GbaseW",37,
 "b10GbaseEW",38,"b10GbaseLW",39,"b10GbaseSW",40,"b10GbaseCX4",41,"b2BaseTL",42,"b10PassTS",43,
 "b100BaseBX10D",44,"b100BaseBX10U",45,"b100BaseLX10",46,"b1000BaseBX10D",47,"b1000BaseBX10U",48,
 "b1000BaseLX10",49,"b1000BasePX10D",50,"b1000BasePX10U",51,"b1000BasePX20D",52,"b1000BasePX20U",53,
 "b10GbaseT",54,"b10GbaseLRM",55,"b1000baseKX",56,"b10GbaseKX4",57,"b10GbaseKR",58,"b10G1GbasePRXD1",59,
 "b10G1GbasePRXD2",60,"b10G1GbasePRXD3",61,"b10G1GbasePRXU1",62,"b10G1GbasePRXU2",63,
 "b10G1GbasePRXU3",64,"b10GbasePRD1",65,"b10GbasePRD2",66,"b10GbasePRD3",67,"b10GbasePRU1",68,
 "b10GbasePRU3",69,"b40GbaseKR4",70,"b40GbaseCR4",71,"b40GbaseSR4",72,"b40GbaseFR",73,"b40GbaseLR4",74,
 "b100GbaseCR10",75,"b100GbaseSR10",76,"b100GbaseLR4",77,"b100GbaseER4",78,"b1000baseT1",79,
 "b1000basePX30D",80,"b1000basePX30U",81,"b1000basePX40D",82,"b1000basePX40U",83,"b10G1GbasePRXD4",84,
 "b10G1GbasePRXU4",85,"b10GbasePRD4",86,"b10GbasePRU4",87,"b25GbaseCR",88,"b25GbaseCRS",89,
 "b25GbaseKR",90,"b25GbaseKRS",91,"b25GbaseR",92,"b25GbaseSR",93,"b25GbaseT",94,"b40GbaseER4",95,
 "b40GbaseR",96,"b40GbaseT",97,"b100GbaseCR4",98,"b100GbaseKR4",99,"b100GbaseKP4",100,"b100GbaseR",101,
 "b100GbaseSR4",102]}
IANAifMauMediaAvailable	1	INTEGER	{"labels":["other",1,"unknown",2,"available",3,"notAvailable",4,
 "remoteFault",5,"invalidSignal",6,"remoteJabber",7,"remoteLinkLoss",8,"remoteTest",9,"offline",10,
 "autoNegError",11,"pmdLinkFault",12,"wisFrameLoss",13,"wisSignalLoss",14,"pcsLinkFault",15,
 "excessiveBER",16,"dxsLinkFault",17,"pxsLinkFault",18,"availableReduced",19,"ready",20]}
IANAifMauAutoNegCapBits	1	BITS	{"labels":["bOther",0,"b10baseT",1,"b10baseTFD",2,"b100baseT4",3,
 "b100baseTX",4,"b100baseTXFD",5,"b100baseT2",6,"b100baseT2FD",7,"bFdxPause",8,"bFdxAPause",9,
 "bFdxSPause",10,"bFdxBPause",11,"b1000baseX",12,"b1000baseXFD",13,"b1000baseT",14,"b1000baseTFD",15,
 "b10GbaseT",16,"b1000baseKX",17,"b10GbaseKX4",18,"b10GbaseKR",19,"b40GbaseKR4",20,"b40GbaseCR4",21,
 "b100GbaseCR10",22,"b1000baseT1",23,"b25GbaseRS",24,"b25GbaseR",25,"bRSFEC25Greq",26,
 "bBaseFEC25Greq",27,"b25GbaseT",28,"b40GbaseT",29,"b100GbaseCR4",30,"b100GbaseKR4",31,
 "b100GbaseKP4",32,"bForceMS",33]}
IANAifJackType	1	INTEGER	{"labels":["other",1,"rj45",2,"rj45S",3,"db9",4,"bnc",5,"fAUI",6,"mAUI",7,
 "fiberSC",8,"fiberMIC",9,"fiberST",10,"telco",11,"mtrj",12,"hssdc",13,"fiberLC",14,"cx4",15,
 "sfpPlusDA",16]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANA-PRINTER-MIB",
revision: "2016-09-14T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 32,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[109,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaPrinterMIB	^mib-2	109	MODULE-IDENTITY

PrtCoverStatusTC	1	INTEGER	{"labels":["other",1,"unknown",2,"coverOpen",3,"coverClosed",4,
 "interlockOpen",5,"interlockClosed",6]}
PrtGeneralResetTC	1	INTEGER	{"labels":["notResetting",3,"powerCycleReset",4,"resetToNVRAM",5,
 "resetToFactoryDefaults",6]}
PrtChannelTypeTC	1	INTEGER	{"labels":["other",1,"unknown",2,"chSerialPort",3,"chParallelPort",4,
 "chIEEE1284Port",5,"chSCSIPort",6,"chAppleTalkPAP",7,"chLPDServer",8,"chNetwareRPrinter",9,
 "chNetwarePServer",10,"chPort9100",11,"chAppSocket",12,"chFTP",13,"chTFTP",14,"chDLCLLCPort",15,
 "chIBM3270",16,"chIBM5250",17,"chFax",18,"chIEEE1394",19,"chTransport1",20,"chCPAP",21,
 "chDCERemoteProcCall",22,"chONCRemoteProcCall",23,"chOLE",24,"chNamedPipe",25,"chPCPrint",26,
 "chServerMessageBlock",27,"chDPMF",28,"chDLLAPI",29,"chVxDAPI",30,"chSystemObjectManager",31,
 "chDECLAT",32,"chNPAP",33,"chUSB",34,"chIRDA",35,"chPrintXChange",36,"chPortTCP",37,
 "chBidirPortTCP",38,"chUNPP",39,"chAppleTalkADSP",40,"chPortSPX",41,"chPortHTTP",42,"chNDPS",43,
 "chIPP",44,"chSMTP",45,"chWSPrint",46]}
PrtInterpreterLangFamilyTC	1	INTEGER	{"labels":["other",1,"unknown",2,"langPCL",3,"langHPGL",4,
 "langPJL",5,"langPS",6,"langIPDS",7,"langPPDS",8,"langEscapeP",9,"langEpson",10,"langDDIF",11,
 "langInterpress",12,"langISO6429",13,"langLineData",14,"langMODCA",15,"langREGIS",16,"langSCS",17,
 "langSPDL",18,"langTEK4014",19,"langPDS",20,"langIGP",21,"langCodeV",22,"langDSCDSE",23,"langWPS",24,
 "langLN03",25,"langCCITT",26,"langQUIC",27,"langCPAP",28,"langDecPPL",29,"langSimpleText",30,
 "langNPAP",31,"langDOC",32,"langimPress",33,"langPinwriter",34,"langNPDL",35,"langNEC201PL",36,
 "langAutomatic",37,"langPages",38,"langLIPS",39,"langTIFF",40,"langDiagnostic",41,"langPSPrinter",42,
 "langCaPSL",43,"langEXCL",44,"langLCDS",45,"langXES",46,"langPCLXL",47,"langART",48,"langTIPSI",49,
 "langPrescribe",50,"langLinePrinter",51,"langIDP",52,"langXJCL",53,"langPDF",54,"langRPDL",55,
 "langIntermecIPL",56,"langUBIFingerprint",57,"langUBIDirectProtocol",58,"langFujitsu",59,"langCGM",60,
 "langJPEG",61,"langCALS1",62,"langCALS2",63,"langNIRS",64,"langC4",65,"langXPS",66,"langOpenXPS",67,
 "langJDF",68,"langJMF",69,"langPPML",70,"langXHTMLPrint",71,"langPDFis",72,"langPDF13",73,
 "langPDF14",74,"langPDF15",75,"langPDF16",76,"langPDF17",77,"langPS2",78,"langPS3",79,"langPCL3",80,
 "langPCL3GUI",81,"langPCL5e",82,"langPCL5c",83,"langPWGRaster",84,"langAppleRaster",85]}
PrtInputTypeTC	1	INTEGER	{"labels":["other",1,"unknown",2,"sheetFeedAutoRemovableTray",3,
 "sheetFeedAutoNonRemovableTray",4,"sheetFeedManual",5,"continuousRoll",6,"continuousFanFold",7,
 "sheetFeedPull",8]}
PrtOutputTypeTC	1	INTEGER	{"labels":["other",1,"unknown",2,"removableBin",3,"unRemovableBin",4,
 "continuousRollDevice",5,"mailBox",6,"continuousFanFold",7]}
PrtMarkerMarkTechTC	1	INTEGER	{"labels":["other",1,"unknown",2,"electrophotographicLED",3,
 "electrophotographicLaser",4,"electrophotographicOther",5,"impactMovingHeadDotMatrix9pin",6,
 "impactMovingHeadDotMatrix24pin",7,"impactMovingHeadDotMatrixOther",8,"impactMovingHeadFullyFormed",9,
 "impactBand",10,"impactOther",11,"inkjetAqueous",12,"inkjetSolid",13,"inkjetOther",14,"pen",15,
 "thermalTransfer",16,"thermalSensitive",17,"thermalDiffusion",18,"thermalOther",19,"electroerosion",20,
 "electrostatic",21,"photographicMicrofiche",22,"photographicImagesetter",23,"photographicOther",24,
 "ionDeposition",25,"eBeam",26,"typesetter",27]}
PrtMarkerSuppliesTypeTC	1	INTEGER	{"labels":["other",1,"unknown",2,"toner",3,"wasteToner",4,"ink",5,
 "inkCartridge",6,"inkRibbon",7,"wasteInk",8,"opc",9,"developer",10,"fuserOil",11,"solidWax",12,
 "ribbonWax",13,"wasteWax",14,"fuser",15,"coronaWire",16,"fuserOilWick",17,"cleanerUnit",18,
 "fuserCleaningPad",19,"transferUnit",20,"tonerCartridge",21,"fuserOiler",22,"water",23,"wasteWater",24,
 "glueWaterAdditive",25,"wastePaper",26,"bindingSupply",27,"bandingSupply",28,"stitchingWire",29,
 "shrinkWrap",30,"paperWrap",31,"staples",32,"inserts",33,"covers",34,"matteToner",35,"matteInk",36]}
PrtMediaPathTypeTC	1	INTEGER	{"labels":["other",1,"unknown",2,"longEdgeBindingDuplex",3,
 "shortEdgeBindingDuplex",4,"simplex",5]}
PrtConsoleColorTC	1	INTEGER	{"labels":["other",1,"unknown",2,"white",3,"red",4,"green",5,"blue",6,
 "cyan",7,"magenta",8,"yellow",9,"orange",10]}
PrtConsoleDisableTC	1	INTEGER	{"labels":["enabled",3,"disabled",4]}
PrtAlertTrainingLevelTC	1	INTEGER	{"labels":["other",1,"unknown",2,"untrained",3,"trained",4,
 "fieldService",5,"management",6,"noInterventionRequired",7]}
PrtAlertGroupTC	1	INTEGER	{"labels":["other",1,"unknown",2,"hostResourcesMIBStorageTable",3,
 "hostResourcesMIBDeviceTable",4,"generalPrinter",5,"cover",6,"localization",7,"input",8,"output",9,
 "marker",10,"markerSupplies",11,"markerColorant",12,"mediaPath",13,"channel",14,"interpreter",15,
 "consoleDisplayBuffer",16,"consoleLights",17,"alert",18,"finDevice",30,"finSupply",31,
 "finSupplyMediaInput",32,"finAttribute",33]}
PrtAlertCodeTC	1	INTEGER	{"labels":["other",1,"unknown",2,"coverOpen",3,"coverClosed",4,
 "interlockOpen",5,"interlockClosed",6,"configurationChange",7,"jam",8,"subunitMissing",9,
 "subunitLifeAlmostOver",10,"subunitLifeOver",11,"subunitAlmostEmpty",12,"subunitEmpty",13,
 "subunitAlmostFull",14,"subunitFull",15,"subunitNearLimit",16,"subunitAtLimit",17,"subunitOpened",18,
 "subunitClosed",19,"subunitTurnedOn",20,"subunitTurnedOff",21,"subunitOffline",22,
 "subunitPowerSaver",23,"subunitWarmingUp",24,"subunitAdded",25,"subunitRemoved",26,
 "subunitResourceAdded",27,"subunitResourceRemoved",28,"subunitRecoverableFailure",29,
 "subunitUnrecoverableFailure",30,"subunitRecoverableStorageError",31,
 "subunitUnrecoverableStorageError",32,"subunitMotorFailure",33,"subunitMemoryExhausted",34,
 "subunitUnderTemperature",35,"subunitOverTemperature",36,"subunitTimingFailure",37,
 "subunitThermistorFailure",38,"doorOpen",501,"doorClosed",502,"powerUp",503,"powerDown",504,
 "printerNMSReset",505,"printerManualReset",506,"printerReadyToPrint",507,"inputMediaTrayMissing",801,
 "inputMediaSizeChange",802,"inputMediaWeightChange",803,"inputMediaTypeChange",804,
 "inputMediaColorChange",805,"inputMediaFormPartsChange",806,"inputMediaSupplyLow",807,
 "inputMediaSupplyEmpty",808,"inputMediaChangeRequest",809,"inputManualInputRequest",810,
 "inputTrayPositionFailure",811,"inputTrayElevationFailure",812,"inputCannotFeedSizeSelected",813,
 "outputMediaTrayMissing",901,"outputMediaTrayAlmostFull",902,"outputMediaTrayFull",903,
 "outputMailboxSelectFailure",904,"markerFuserUnderTemperature",1001,"markerFuserOverTemperature",1002,
 "markerFuserTimingFailure",1003,"markerFuserThermistorFailure",1004,"markerAdjustingPrintQuality",1005,
 "markerTonerEmpty",1101,"markerInkEmpty",1102,"markerPrintRibbonEmpty",1103,
 "markerTonerAlmostEmpty",1104,"markerInkAlmostEmpty",1105,"markerPrintRibbonAlmostEmpty",1106,
 "markerWasteTonerReceptacleAlmostFull",1107,"markerWasteInkReceptacleAlmostFull",1108,
 "markerWasteTonerReceptacleFull",1109,"markerWasteInkReceptacleFull",1110,"markerOpcLifeAlmostOver",1111,
 "markerOpcLifeOver",1112,"markerDeveloperAlmostEmpty",1113,"markerDeveloperEmpty",1114,
 "markerTonerCartridgeMissing",1115,"mediaPathMediaTrayMissing",1301,"mediaPathMediaTrayAlmostFull",1302,
 "mediaPathMediaTrayFull",1303,"mediaPathCannotDuplexMediaSelected",1304,"interpreterMemoryIncrease",1501,
 "interpreterMemoryDecrease",1502,"interpreterCartridgeAdded",1503,"interpreterCartridgeDeleted",1504,
 "interpreterResourceAdded",1505,"interpreterResourceDeleted",1506,"interpreterResourceUnavailable",1507,
 "interpreterComplexPageEncountered",1509,"alertRemovalOfBinaryChangeEntry",1801,"staplerCoverOpen",30203,
 "staplerCoverClosed",30204,"staplerInterlockOpen",30205,"staplerInterlockClosed",30206,
 "staplerConfigurationChange",30207,"staplerJam",30208,"staplerMissing",30209,
 "staplerLifeAlmostOver",30210,"staplerLifeOver",30211,"staplerAlmostEmpty",30212,"staplerEmpty",30213,
 "staplerAlmostFull",30214,"staplerFull",30215,"staplerNearLimit",30216,"staplerAtLimit",30217,
 "staplerOpened",30218,"staplerClosed",30219,"staplerTurnedOn",30220,"staplerTurnedOff",30221,
 "staplerOffline",30222,"staplerPowerSaver",30223,"staplerWarmingUp",30224,"staplerAdded",30225,
 "staplerRemoved",30226,"staplerResourceAdded",30227,"staplerResourceRemoved",30228,
 "staplerRecoverableFailure",30229,"staplerUnrecoverableFailure",30230,
 "staplerRecoverableStorageError",30231,"staplerUnrecoverableStorageError",30232,
 "staplerMotorFailure",30233,"staplerMemoryExhausted",30234,"staplerUnderTemperature",30235,
 "staplerOverTemperature",30236,"staplerTimingFailure",30237,"staplerThermistorFailure",30238,
 "stitcherCoverOpen",30303,"stitcherCoverClosed",30304,"stitcherInterlockOpen",30305,
 "stitcherInterlockClosed",30306,"stitcherConfigurationChange",30307,"stitcherJam",30308,
 "stitcherMissing",30309,"stitcherLifeAlmostOver",30310,"stitcherLifeOver",30311,
 "stitcherAlmostEmpty",30312,"stitcherEmpty",30313,"stitcherAlmostFull",30314,"stitcherFull",30315,
 "stitcherNearLimit",30316,"stitcherAtLimit",30317,"stitcherOpened",30318,"stitcherClosed",30319,
 "stitcherTurnedOn",30320,"stitcherTurnedOff",30321,"stitcherOffline",30322,"stitcherPowerSaver",30323,
 "stitcherWarmingUp",30324,"stitcherAdded",30325,"stitcherRemoved",30326,"stitcherResourceAdded",30327,
 "stitcherResourceRemoved",30328,"stitcherRecoverableFailure",30329,"stitcherUnrecoverableFailure",30330,
 "stitcherRecoverableStorageError",30331,"stitcherUnrecoverableStorageError",30332,
 "stitcherMotorFailure",30333,"stitcherMemoryExhausted",30334,"stitcherUnderTemperature",30335,
 "stitcherOverTemperature",30336,"stitcherTimingFailure",30337,"stitcherThermistorFailure",30338,
 "folderCoverOpen",30403,"folderCoverClosed",30404,"folderInterlockOpen",30405,
 "folderInterlockClosed",30406,"folderConfigurationChange",30407,"folderJam",30408,"folderMissing",30409,
 "folderLifeAlmostOver",30410,"folderLifeOver",30411,"folderAlmostEmpty",30412,"folderEmpty",30413,
 "folderAlmostFull",30414,"folderFull",30415,"folderNearLimit",30416,"folderAtLimit",30417,
 "folderOpened",30418,"folderClosed",30419,"folderTurnedOn",30420,"folderTurnedOff",30421,
 "folderOffline",30422,"folderPowerSaver",30423,"folderWarmingUp",30424,"folderAdded",30425,
 "folderRemoved",30426,"folderResourceAdded",30427,"folderResourceRemoved",30428,
 "folderRecoverableFailure",30429,"folderUnrecoverableFailure",30430,"folderRecoverableStorageError",30431,
 "folderUnrecoverableStorageError",30432,"folderMotorFailure",30433,"folderMemoryExhausted",30434,
 "folderUnderTemperature",30435,"folderOverTemperature",30436,"folderTimingFailure",30437,
 "folderThermistorFailure",30438,"binderCoverOpen",30503,"binderCoverClosed",30504,
 "binderInterlockOpen",30505,"binderInterlockClosed",30506,"binderConfigurationChange",30507,
 "binderJam",30508,"binderMissing",30509,"binderLifeAlmostOver",30510,"binderLifeOver",30511,
 "binderAlmostEmpty",30512,"binderEmpty",30513,"binderAlmostFull",30514,"binderFull",30515,
 "binderNearLimit",30516,"binderAtLimit",30517,"binderOpened",30518,"binderClosed",30519,
 "binderTurnedOn",30520,"binderTurnedOff",30521,"binderOffline",30522,"binderPowerSaver",30523,
 "binderWarmingUp",30524,"binderAdded",30525,"binderRemoved",30526,"binderResourceAdded",30527,
 "binderResourceRemoved",30528,"binderRecoverableFailure",30529,"binderUnrecoverableFailure",30530,
 "binderRecoverableStorageError",30531,"binderUnrecoverableStorageError",30532,"binderMotorFailure",30533,
 "binderMemoryExhausted",30534,"binderUnderTemperature",30535,"binderOverTemperature",30536,
 "binderTimingFailure",30537,"binderThermistorFailure",30538,"trimmerCoverOpen",30603,
 "trimmerCoverClosed",30604,"trimmerInterlockOpen",30605,"trimmerInterlockClosed",30606,
 "trimmerConfigurationChange",30607,"trimmerJam",30608,"trimmerMissing",30609,
 "trimmerLifeAlmostOver",30610,"trimmerLifeOver",30611,"trimmerAlmostEmpty",30612,"trimmerEmpty",30613,
 "trimmerAlmostFull",30614,"trimmerFull",30615,"trimmerNearLimit",30616,"trimmerAtLimit",30617,
 "trimmerOpened",30618,"trimmerClosed",30619,"trimmerTurnedOn",30620,"trimmerTurnedOff",30621,
 "trimmerOffline",30622,"trimmerPowerSaver",30623,"trimmerWarmingUp",30624,"trimmerAdded",30625,
 "trimmerRemoved",30626,"trimmerResourceAdded",30627,"trimmerResourceRemoved",30628,
 "trimmerRecoverableFailure",30629,"trimmerUnrecoverableFailure",30630,
 "trimmerRecoverableStorageError",30631,"trimmerUnrecoverableStorageError",30632,
 "trimmerMotorFailure",30633,"trimmerMemoryExhausted",30634,"trimmerUnderTemperature",30635,
 "trimmerOverTemperature",30636,"trimmerTimingFailure",30637,"trimmerThermistorFailure",30638,
 "dieCutterCoverOpen",30703,"dieCutterCoverClosed",30704,"dieCutterInterlockOpen",30705,
 "dieCutterInterlockClosed",30706,"dieCutterConfigurationChange",30707,"dieCutterJam",30708,
 "dieCutterMissing",30709,"dieCutterLifeAlmostOver",30710,"dieCutterLifeOver",30711,
 "dieCutterAlmostEmpty",30712,"dieCutterEmpty",30713,"dieCutterAlmostFull",30714,"dieCutterFull",30715,
 "dieCutterNearLimit",30716,"dieCutterAtLimit",30717,"dieCutterOpened",30718,"dieCutterClosed",30719,
 "dieCutterTurnedOn",30720,"dieCutterTurnedOff",30721,"dieCutterOffline",30722,"dieCutterPowerSaver",30723,
 "dieCutterWarmingUp",30724,"dieCutterAdded",30725,"dieCutterRemoved",30726,"dieCutterResourceAdded",30727,
 "dieCutterResourceRemoved",30728,"dieCutterRecoverableFailure",30729,
 "dieCutterUnrecoverableFailure",30730,"dieCutterRecoverableStorageError",30731,
 "dieCutterUnrecoverableStorageError",30732,"dieCutterMotorFailure",30733,"dieCutterMemoryExhausted",30734,
 "dieCutterUnderTemperature",30735,"dieCutterOverTemperature",30736,"dieCutterTimingFailure",30737,
 "dieCutterThermistorFailure",30738,"puncherCoverOpen",30803,"puncherCoverClosed",30804,
 "puncherInterlockOpen",30805,"puncherInterlockClosed",30806,"puncherConfigurationChange",30807,
 "puncherJam",30808,"puncherMissing",30809,"puncherLifeAlmostOver",30810,"puncherLifeOver",30811,
 "puncherAlmostEmpty",30812,"puncherEmpty",30813,"puncherAlmostFull",30814,"puncherFull",30815,
 "puncherNearLimit",30816,"puncherAtLimit",30817,"puncherOpened",30818,"puncherClosed",30819,
 "puncherTurnedOn",30820,"puncherTurnedOff",30821,"puncherOffline",30822,"puncherPowerSaver",30823,
 "puncherWarmingUp",30824,"puncherAdded",30825,"puncherRemoved",30826,"puncherResourceAdded",30827,
 "puncherResourceRemoved",30828,"puncherRecoverableFailure",30829,"puncherUnrecoverableFailure",30830,
 "puncherRecoverableStorageError",30831,"puncherUnrecoverableStorageError",30832,
 "puncherMotorFailure",30833,"puncherMemoryExhausted",30834,"puncherUnderTemperature",30835,
 "puncherOverTemperature",30836,"puncherTimingFailure",30837,"puncherThermistorFailure",30838,
 "perforaterCoverOpen",30903,"perforaterCoverClosed",30904,"perforaterInterlockOpen",30905,
 "perforaterInterlockClosed",30906,"perforaterConfigurationChange",30907,"perforaterJam",30908,
 "perforaterMissing",30909,"perforaterLifeAlmostOver",30910,"perforaterLifeOver",30911,
 "perforaterAlmostEmpty",30912,"perforaterEmpty",30913,"perforaterAlmostFull",30914,"perforaterFull",30915,
 "perforaterNearLimit",30916,"perforaterAtLimit",30917,"perforaterOpened",30918,"perforaterClosed",30919,
 "perforaterTurnedOn",30920,"perforaterTurnedOff",30921,"perforaterOffline",30922,
 "perforaterPowerSaver",30923,"perforaterWarmingUp",30924,"perforaterAdded",30925,
 "perforaterRemoved",30926,"perforaterResourceAdded",30927,"perforaterResourceRemoved",30928,
 "perforaterRecoverableFailure",30929,"perforaterUnrecoverableFailure",30930,
 "perforaterRecoverableStorageError",30931,"perforaterUnrecoverableStorageError",30932,
 "perforaterMotorFailure",30933,"perforaterMemoryExhausted",30934,"perforaterUnderTemperature",30935,
 "perforaterOverTemperature",30936,"perforaterTimingFailure",30937,"perforaterThermistorFailure",30938,
 "slitterCoverOpen",31003,"slitterCoverClosed",31004,"slitterInterlockOpen",31005,
 "slitterInterlockClosed",31006,"slitterConfigurationChange",31007,"slitterJam",31008,
 "slitterMissing",31009,"slitterLifeAlmostOver",31010,"slitterLifeOver",31011,"slitterAlmostEmpty",31012,
 "slitterEmpty",31013,"slitterAlmostFull",31014,"slitterFull",31015,"slitterNearLimit",31016,
 "slitterAtLimit",31017,"slitterOpened",31018,"slitterClosed",31019,"slitterTurnedOn",31020,
 "slitterTurnedOff",31021,"slitterOffline",31022,"slitterPowerSaver",31023,"slitterWarmingUp",31024,
 "slitterAdded",31025,"slitterRemoved",31026,"slitterResourceAdded",31027,"slitterResourceRemoved",31028,
 "slitterRecoverableFailure",31029,"slitterUnrecoverableFailure",31030,
 "slitterRecoverableStorageError",31031,"slitterUnrecoverableStorageError",31032,
 "slitterMotorFailure",31033,"slitterMemoryExhausted",31034,"slitterUnderTemperature",31035,
 "slitterOverTemperature",31036,"slitterTimingFailure",31037,"slitterThermistorFailure",31038,
 "separationCutterCoverOpen",31103,"separationCutterCoverClosed",31104,
 "separationCutterInterlockOpen",31105,"separationCutterInterlockClosed",31106,
 "separationCutterConfigurationChange",31107,"separationCutterJam",31108,"separationCutterMissing",31109,
 "separationCutterLifeAlmostOver",31110,"separationCutterLifeOver",31111,
 "separationCutterAlmostEmpty",31112,"separationCutterEmpty",31113,"separationCutterAlmostFull",31114,
 "separationCutterFull",31115,"separationCutterNearLimit",31116,"separationCutterAtLimit",31117,
 "separationCutterOpened",31118,"separationCutterClosed",31119,"separationCutterTurnedOn",31120,
 "separationCutterTurnedOff",31121,"separationCutterOffline",31122,"separationCutterPowerSaver",31123,
 "separationCutterWarmingUp",31124,"separationCutterAdded",31125,"separationCutterRemoved",31126,
 "separationCutterResourceAdded",31127,"separationCutterResourceRemoved",31128,
 "separationCutterRecoverableFailure",31129,"separationCutterUnrecoverableFailure",31130,
 "separationCutterRecoverableStorageError",31131,"separationCutterUnrecoverableStorageError",31132,
 "separationCutterMotorFailure",31133,"separationCutterMemoryExhausted",31134,
 "separationCutterUnderTemperature",31135,"separationCutterOverTemperature",31136,
 "separationCutterTimingFailure",31137,"separationCutterThermistorFailure",31138,
 "imprinterCoverOpen",31203,"imprinterCoverClosed",31204,"imprinterInterlockOpen",31205,
 "imprinterInterlockClosed",31206,"imprinterConfigurationChange",31207,"imprinterJam",31208,
 "imprinterMissing",31209,"imprinterLifeAlmostOver",31210,"imprinterLifeOver",31211,
 "imprinterAlmostEmpty",31212,"imprinterEmpty",31213,"imprinterAlmostFull",31214,"imprinterFull",31215,
 "imprinterNearLimit",31216,"imprinterAtLimit",31217,"imprinterOpened",31218,"imprinterClosed",31219,
 "imprinterTurnedOn",31220,"imprinterTurnedOff",31221,"imprinterOffline",31222,"imprinterPowerSaver",31223,
 "imprinterWarmingUp",31224,"imprinterAdded",31225,"imprinterRemoved",31226,"imprinterResourceAdded",31227,
 "imprinterResourceRemoved",31228,"imprinterRecoverableFailure",31229,
 "imprinterUnrecoverableFailure",31230,"imprinterRecoverableStorageError",31231,
 "imprinterUnrecoverableStorageError",31232,"imprinterMotorFailure",31233,"imprinterMemoryExhausted",31234,
 "imprinterUnderTemperature",31235,"imprinterOverTemperature",31236,"imprinterTimingFailure",31237,
 "imprinterThermistorFailure",31238,"wrapperCoverOpen",31303,"wrapperCoverClosed",31304,
 "wrapperInterlockOpen",31305,"wrapperInterlockClosed",31306,"wrapperConfigurationChange",31307,
 "wrapperJam",31308,"wrapperMissing",31309,"wrapperLifeAlmostOver",31310,"wrapperLifeOver",31311,
 "wrapperAlmostEmpty",31312,"wrapperEmpty",31313,"wrapperAlmostFull",31314,"wrapperFull",31315,
 "wrapperNearLimit",31316,"wrapperAtLimit",31317,"wrapperOpened",31318,"wrapperClosed",31319,
 "wrapperTurnedOn",31320,"wrapperTurnedOff",31321,"wrapperOffline",31322,"wrapperPowerSaver",31323,
 "wrapperWarmingUp",31324,"wrapperAdded",31325,"wrapperRemoved",31326,"wrapperResourceAdded",31327,
 "wrapperResourceRemoved",31328,"wrapperRecoverableFailure",31329,"wrapperUnrecoverableFailure",31330,
 "wrapperRecoverableStorageError",31331,"wrapperUnrecoverableStorageError",31332,
 "wrapperMotorFailure",31333,"wrapperMemoryExhausted",31334,"wrapperUnderTemperature",31335,
 "wrapperOverTemperature",31336,"wrapperTimingFailure",31337,"wrapperThermistorFailure",31338,
 "banderCoverOpen",31403,"banderCoverClosed",31404,"banderInterlockOpen",31405,
 "banderInterlockClosed",31406,"banderConfigurationChange",31407,"banderJam",31408,"banderMissing",31409,
 "banderLifeAlmostOver",31410,"banderLifeOver",31411,"banderAlmostEmpty",31412,"banderEmpty",31413,
 "banderAlmostFull",31414,"banderFull",31415,"banderNearLimit",31416,"banderAtLimit",31417,
 "banderOpened",31418,"banderClosed",31419,"banderTurnedOn",31420,"banderTurnedOff",31421,
 "banderOffline",31422,"banderPowerSaver",31423,"banderWarmingUp",31424,"banderAdded",31425,
 "banderRemoved",31426,"banderResourceAdded",31427,"banderResourceRemoved",31428,
 "banderRecoverableFailure",31429,"banderUnrecoverableFailure",31430,"banderRecoverableStorageError",31431,
 "banderUnrecoverableStorageError",31432,"banderMotorFailure",31433,"banderMemoryExhausted",31434,
 "banderUnderTemperature",31435,"banderOverTemperature",31436,"banderTimingFailure",31437,
 "banderThermistorFailure",31438,"makeEnvelopeCoverOpen",31503,"makeEnvelopeCoverClosed",31504,
 "makeEnvelopeInterlockOpen",31505,"makeEnvelopeInterlockClosed",31506,
 "makeEnvelopeConfigurationChange",31507,"makeEnvelopeJam",31508,"makeEnvelopeMissing",31509,
 "makeEnvelopeLifeAlmostOver",31510,"makeEnvelopeLifeOver",31511,"makeEnvelopeAlmostEmpty",31512,
 "makeEnvelopeEmpty",31513,"makeEnvelopeAlmostFull",31514,"makeEnvelopeFull",31515,
 "makeEnvelopeNearLimit",31516,"makeEnvelopeAtLimit",31517,"makeEnvelopeOpened",31518,
 "makeEnvelopeClosed",31519,"makeEnvelopeTurnedOn",31520,"makeEnvelopeTurnedOff",31521,
 "makeEnvelopeOffline",31522,"makeEnvelopePowerSaver",31523,"makeEnvelopeWarmingUp",31524,
 "makeEnvelopeAdded",31525,"makeEnvelopeRemoved",31526,"makeEnvelopeResourceAdded",31527,
 "makeEnvelopeResourceRemoved",31528,"makeEnvelopeRecoverableFailure",31529,
 "makeEnvelopeUnrecoverableFailure",31530,"makeEnvelopeRecoverableStorageError",31531,
 "makeEnvelopeUnrecoverableStorageError",31532,"makeEnvelopeMotorFailure",31533,
 "makeEnvelopeMemoryExhausted",31534,"makeEnvelopeUnderTemperature",31535,
 "makeEnvelopeOverTemperature",31536,"makeEnvelopeTimingFailure",31537,
 "makeEnvelopeThermistorFailure",31538,"stackerCoverOpen",31603,"stackerCoverClosed",31604,
 "stackerInterlockOpen",31605,"stackerInterlockClosed",31606,"stackerConfigurationChange",31607,
 "stackerJam",31608,"stackerMissing",31609,"stackerLifeAlmostOver",31610,"stackerLifeOver",31611,
 "stackerAlmostEmpty",31612,"stackerEmpty",31613,"stackerAlmostFull",31614,"stackerFull",31615,
 "stackerNearLimit",31616,"stackerAtLimit",31617,"stackerOpened",31618,"stackerClosed",31619,
 "stackerTurnedOn",31620,"stackerTurnedOff",31621,"stackerOffline",31622,"stackerPowerSaver",31623,
 "stackerWarmingUp",31624,"stackerAdded",31625,"stackerRemoved",31626,"stackerResourceAdded",31627,
 "stackerResourceRemoved",31628,"stackerRecoverableFailure",31629,"stackerUnrecoverableFailure",31630,
 "stackerRecoverableStorageError",31631,"stackerUnrecoverableStorageError",31632,
 "stackerMotorFailure",31633,"stackerMemoryExhausted",31634,"stackerUnderTemperature",31635,
 "stackerOverTemperature",31636,"stackerTimingFailure",31637,"stackerThermistorFailure",31638,
 "sheetRotatorCoverOpen",31703,"sheetRotatorCoverClosed",31704,"sheetRotatorInterlockOpen",31705,
 "sheetRotatorInterlockClosed",31706,"sheetRotatorConfigurationChange",31707,"sheetRotatorJam",31708,
 "sheetRotatorMissing",31709,"sheetRotatorLifeAlmostOver",31710,"sheetRotatorLifeOver",31711,
 "sheetRotatorAlmostEmpty",31712,"sheetRotatorEmpty",31713,"sheetRotatorAlmostFull",31714,
 "sheetRotatorFull",31715,"sheetRotatorNearLimit",31716,"sheetRotatorAtLimit",31717,
 "sheetRotatorOpened",31718,"sheetRotatorClosed",31719,"sheetRotatorTurnedOn",31720,
 "sheetRotatorTurnedOff",31721,"sheetRotatorOffline",31722,"sheetRotatorPowerSaver",31723,
 "sheetRotatorWarmingUp",31724,"sheetRotatorAdded",31725,"sheetRotatorRemoved",31726,
 "sheetRotatorResourceAdded",31727,"sheetRotatorResourceRemoved",31728,
 "sheetRotatorRecoverableFailure",31729,"sheetRotatorUnrecoverableFailure",31730,
 "sheetRotatorRecoverableStorageError",31731,"sheetRotatorUnrecoverableStorageError",31732,
 "sheetRotatorMotorFailure",31733,"sheetRotatorMemoryExhausted",31734,"sheetRotatorUnderTemperature",31735,
 "sheetRotatorOverTemperature",31736,"sheetRotatorTimingFailure",31737,
 "sheetRotatorThermistorFailure",31738,"inserterCoverOpen",31803,"inserterCoverClosed",31804,
 "inserterInterlockOpen",31805,"inserterInterlockClosed",31806,"inserterConfigurationChange",31807,
 "inserterJam",31808,"inserterMissing",31809,"inserterLifeAlmostOver",31810,"inserterLifeOver",31811,
 "inserterAlmostEmpty",31812,"inserterEmpty",31813,"inserterAlmostFull",31814,"inserterFull",31815,
 "inserterNearLimit",31816,"inserterAtLimit",31817,"inserterOpened",31818,"inserterClosed",31819,
 "inserterTurnedOn",31820,"inserterTurnedOff",31821,"inserterOffline",31822,"inserterPowerSaver",31823,
 "inserterWarmingUp",31824,"inserterAdded",31825,"inserterRemoved",31826,"inserterResourceAdded",31827,
 "inserterResourceRemoved",31828,"inserterRecoverableFailure",31829,"inserterUnrecoverableFailure",31830,
 "inserterRecoverableStorageError",31831,"inserterUnrecoverableStorageError",31832,
 "inserterMotorFailure",31833,"inserterMemoryExhausted",31834,"inserterUnderTemperature",31835,
 "inserterOverTemperature",31836,"inserterTimingFailure",31837,"inserterThermistorFailure",31838]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANA-RTPROTO-MIB",
revision: "2016-04-25T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 33,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[84,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaRtProtoMIB	^mib-2	84	MODULE-IDENTITY

IANAipRouteProtocol	1	INTEGER	{"labels":["other",1,"local",2,"netmgmt",3,"icmp",4,"egp",5,"ggp",6,
 "hello",7,"rip",8,"isIs",9,"esIs",10,"ciscoIgrp",11,"bbnSpfIgp",12,"ospf",13,"bgp",14,"idpr",15,
 "ciscoEigrp",16,"dvmrp",17,"rpl",18,"dhcp",19,"ttdp",20]}
IANAipMRouteProtocol	1	INTEGER	{"labels":["other",1,"local",2,"netmgmt",3,"dvmrp",4,"mospf",5,
 "pimSparseDense",6,"cbt",7,"pimSparseMode",8,"pimDenseMode",9,"igmpOnly",10,"bgmp",11,"msdp",12]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IANAifType-MIB",
revision: "2021-04-23T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 6,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[30,0],"oid":".1.3.6.1.2.1"},
],
body: `
ianaifType	^mib-2	30	MODULE-IDENTITY

IANAifType	1	INTEGER	{"labels":["other",1,"regular1822",2,"hdh1822",3,"ddnX25",4,"rfc877x25",5,
 "ethernetCsmacd",6,"iso88023Csmacd",7,"iso88024TokenBus",8,"iso88025TokenRing",9,"iso88026Man",10,
 "starLan",11,"proteon10Mbit",12,"proteon80Mbit",13,"hyperchannel",14,"fddi",15,"lapb",16,"sdlc",17,
 "ds1",18,"e1",19,"basicISDN",20,"primaryISDN",21,"propPointToPointSerial",22,"ppp",23,
 "softwareLoopback",24,"eon",25,"ethernet3Mbit",26,"nsip",27,"slip",28,"ultra",29,"ds3",30,"sip",31,
 "frameRelay",32,"rs232",33,"para",34,"arcnet",35,"arcnetPlus",36,"atm",37,"miox25",38,"sonet",39,
 "x25ple",40,"iso88022llc",41,"localTalk",42,"smdsDxi",43,"frameRelayService",44,"v35",45,"hssi",46,
 "hippi",47,"modem",48,"aal5",49,"sonetPath",50,"sonetVT",51,"smdsIcip",52,"propVirtual",53,
 "propMultiplexor",54,"ieee80212",55,"fibreChannel",56,"hippiInterface",57,"frameRelayInterconnect",58,
 "aflane8023",59,"aflane8025",60,"cctEmul",61,"fastEther",62,"isdn",63,"v11",64,"v36",65,"g703at64k",66,
 "g703at2mb",67,"qllc",68,"fastEtherFX",69,"channel",70,"ieee80211",71,"ibm370parChan",72,"escon",73,
 "dlsw",74,"isdns",75,"isdnu",76,"lapd",77,"ipSwitch",78,"rsrb",79,"atmLogical",80,"ds0",81,
 "ds0Bundle",82,"bsc",83,"async",84,"cnr",85,"iso88025Dtr",86,"eplrs",87,"arap",88,"propCnls",89,
 "hostPad",90,"termPad",91,"frameRelayMPI",92,"x213",93,"adsl",94,"radsl",95,"sdsl",96,"vdsl",97,
 "iso88025CRFPInt",98,"myrinet",99,"voiceEM",100,"voiceFXO",101,"voiceFXS",102,"voiceEncap",103,
 "voiceOverIp",104,"atmDxi",105,"atmFuni",106,"atmIma",107,"pppMultilinkBundle",108,"ipOverCdlc",109,
 "ipOverClaw",110,"stackToStack",111,"virtualIpAddress",112,"mpc",113,"ipOverAtm",114,
 "iso88025Fiber",115,"tdlc",116,"gigabitEthernet",117,"hdlc",118,"lapf",119,"v37",120,"x25mlp",121,
 "x25huntGroup",122,"transpHdlc",123,"interleave",124,"fast",125,"ip",126,"docsCableMaclayer",127,
 "docsCableDownstream",128,"docsCableUpstream",129,"a12MppSwitch",130,"tunnel",131,"coffee",132,
 "ces",133,"atmSubInterface",134,"l2vlan",135,"l3ipvlan",136,"l3ipxvlan",137,"digitalPowerline",138,
 "mediaMailOverIp",139,"dtm",140,"dcn",141,"ipForward",142,"msdsl",143,"ieee1394",144,"if-gsn",145,
 "dvbRccMacLayer",146,"dvbRccDownstream",147,"dvbRccUpstream",148,"atmVirtual",149,"mplsTunnel",150,
 "srp",151,"voiceOverAtm",152,"voiceOverFrameRelay",153,"idsl",154,"compositeLink",155,"ss7SigLink",156,
 "propWirelessP2P",157,"frForward",158,"rfc1483",159,"usb",160,"ieee8023adLag",161,
 "bgppolicyaccounting",162,"frf16MfrBundle",163,"h323Gatekeeper",164,"h323Proxy",165,"mpls",166,
 "mfSigLink",167,"hdsl2",168,"shdsl",169,"ds1FDL",170,"pos",171,"dvbAsiIn",172,"dvbAsiOut",173,"plc",174,
 "nfas",175,"tr008",176,"gr303RDT",177,"gr303IDT",178,"isup",179,"propDocsWirelessMaclayer",180,
 "propDocsWirelessDownstream",181,"propDocsWirelessUpstream",182,"hiperlan2",183,"propBWAp2Mp",184,
 "sonetOverheadChannel",185,"digitalWrapperOverheadChannel",186,"aal2",187,"radioMAC",188,"atmRadio",189,
 "imt",190,"mvl",191,"reachDSL",192,"frDlciEndPt",193,"atmVciEndPt",194,"opticalChannel",195,
 "opticalTransport",196,"propAtm",197,"voiceOverCable",198,"infiniband",199,"teLink",200,"q2931",201,
 "virtualTg",202,"sipTg",203,"sipSig",204,"docsCableUpstreamChannel",205,"econet",206,"pon155",207,
 "pon622",208,"bridge",209,"linegroup",210,"voiceEMFGD",211,"voiceFGDEANA",212,"voiceDID",213,
 "mpegTransport",214,"sixToFour",215,"gtp",216,"pdnEtherLoop1",217,"pdnEtherLoop2",218,
 "opticalChannelGroup",219,"homepna",220,"gfp",221,"ciscoISLvlan",222,"actelisMetaLOOP",223,
 "fcipLink",224,"rpr",225,"qam",226,"lmp",227,"cblVectaStar",228,"docsCableMCmtsDownstream",229,
 "adsl2",230,"macSecControlledIF",231,"macSecUncontrolledIF",232,"aviciOpticalEther",233,"atmbond",234,
 "voiceFGDOS",235,"mocaVersion1",236,"ieee80216WMAN",237,"adsl2plus",238,"dvbRcsMacLayer",239,
 "dvbTdm",240,"dvbRcsTdma",241,"x86Laps",242,"wwanPP",243,"wwanPP2",244,"voiceEBS",245,"ifPwType",246,
 "ilan",247,"pip",248,"aluELP",249,"gpon",250,"vdsl2",251,"capwapDot11Profile",252,"capwapDot11Bss",253,
 "capwapWtpVirtualRadio",254,"bits",255,"docsCableUpstreamRfPort",256,"cableDownstreamRfPort",257,
 "vmwareVirtualNic",258,"ieee802154",259,"otnOdu",260,"otnOtu",261,"ifVfiType",262,"g9981",263,
 "g9982",264,"g9983",265,"aluEpon",266,"aluEponOnu",267,"aluEponPhysicalUni",268,
 "aluEponLogicalLink",269,"aluGponOnu",270,"aluGponPhysicalUni",271,"vmwareNicTeam",272,
 "docsOfdmDownstream",277,"docsOfdmaUpstream",278,"gfast",279,"sdci",280,"xboxWireless",281,
 "fastdsl",282,"docsCableScte55d1FwdOob",283,"docsCableScte55d1RetOob",284,"docsCableScte55d2DsOob",285,
 "docsCableScte55d2UsOob",286,"docsCableNdf",287,"docsCableNdr",288,"ptm",289,"ghn",290,"otnOtsi",291,
 "otnOtuc",292,"otnOduc",293,"otnOtsig",294,"microwaveCarrierTermination",295,
 "microwaveRadioLinkTerminal",296,"ieee8021axDrni",297,"ax25",298,"ieee19061nanocom",299,"cpri",300,
 "omni",301,"roe",302]}
IANAtunnelType	1	INTEGER	{"labels":["other",1,"direct",2,"gre",3,"minimal",4,"l2tp",5,"pptp",6,"l2f",7,
 "udp",8,"atmp",9,"msdp",10,"sixToFour",11,"sixOverFour",12,"isatap",13,"teredo",14,"ipHttps",15,
 "softwireMesh",16,"dsLite",17,"aplusp",18,"ipsectunnelmode",19]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IF-INVERTED-STACK-MIB",
revision: "2000-06-14T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB"],
mentions: ["IF-MIB"],
anonymousCount: 0,
rank: 34,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[77,0],"oid":".1.3.6.1.2.1"},
],
body: `
ifInvertedStackMIB	^mib-2	77	MODULE-IDENTITY
ifInvMIBObjects	ifInvertedStackMIB	1
ifInvStackTable	ifInvMIBObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifInvStackEntry	ifInvStackTable	1	OBJECT-TYPE	current	not-accessible	IfInvStackEntry	{"index":["ifStackLowerLayer",
 "ifStackHigherLayer"]}
ifInvStackStatus	ifInvStackEntry	1	OBJECT-TYPE	current	read-only	RowStatus
ifInvConformance	ifInvMIBObjects	2
ifInvGroups	ifInvConformance	1
ifInvCompliances	ifInvConformance	2
ifInvCompliance	ifInvCompliances	1	MODULE-COMPLIANCE	current
ifInvStackGroup	ifInvGroups	1	OBJECT-GROUP	current			{"objects":["ifInvStackStatus"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus"]
IF-MIB	["ifStackGroup2","ifStackHigherLayer","ifStackLowerLayer"]`,
},
{
name: "IF-MIB",
revision: "2000-06-14T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMPv2-MIB","IANAifType-MIB"],
mentions: [],
anonymousCount: 0,
rank: 7,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[31,0,2,2],"oid":".1.3.6.1.2.1"},
  {"name":"snmpTraps","from":"SNMPv2-MIB","children":[3,61,4,62],"oid":".1.3.6.1.6.3.1.1.5"},
],
body: `
ifMIB	^mib-2	31	MODULE-IDENTITY
ifMIBObjects	ifMIB	1
interfaces	^mib-2	2
ifNumber	interfaces	1	OBJECT-TYPE	current	read-only	Integer32
ifTableLastChange	ifMIBObjects	5	OBJECT-TYPE	current	read-only	TimeTicks
ifTable	interfaces	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifEntry	ifTable	1	OBJECT-TYPE	current	not-accessible	IfEntry	{"index":["ifIndex"]}
ifIndex	ifEntry	1	OBJECT-TYPE	current	read-only	InterfaceIndex
ifDescr	ifEntry	2	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,255]}
ifType	ifEntry	3	OBJECT-TYPE	current	read-only	IANAifType
ifMtu	ifEntry	4	OBJECT-TYPE	current	read-only	Integer32
ifSpeed	ifEntry	5	OBJECT-TYPE	current	read-only	Gauge32
ifPhysAddress	ifEntry	6	OBJECT-TYPE	current	read-only	PhysAddress
ifAdminStatus	ifEntry	7	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["up",1,"down",2,"testing",3]}
ifOperStatus	ifEntry	8	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["up",1,"down",2,"testing",3,
 "unknown",4,"dormant",5,"notPresent",6,"lowerLayerDown",7]}
ifLastChange	ifEntry	9	OBJECT-TYPE	current	read-only	TimeTicks
ifInOctets	ifEntry	10	OBJECT-TYPE	current	read-only	Counter32
ifInUcastPkts	ifEntry	11	OBJECT-TYPE	current	read-only	Counter32
ifInNUcastPkts	ifEntry	12	OBJECT-TYPE	deprecated	read-only	Counter32
ifInDiscards	ifEntry	13	OBJECT-TYPE	current	read-only	Counter32
ifInErrors	ifEntry	14	OBJECT-TYPE	current	read-only	Counter32
ifInUnknownProtos	ifEntry	15	OBJECT-TYPE	current	read-only	Counter32
ifOutOctets	ifEntry	16	OBJECT-TYPE	current	read-only	Counter32
ifOutUcastPkts	ifEntry	17	OBJECT-TYPE	current	read-only	Counter32
ifOutNUcastPkts	ifEntry	18	OBJECT-TYPE	deprecated	read-only	Counter32
ifOutDiscards	ifEntry	19	OBJECT-TYPE	current	read-only	Counter32
ifOutErrors	ifEntry	20	OBJECT-TYPE	current	read-only	Counter32
ifOutQLen	ifEntry	21	OBJECT-TYPE	deprecated	read-only	Gauge32
ifSpecific	ifEntry	22	OBJECT-TYPE	deprecated	read-only	OBJECT IDENTIFIER
ifXTable	ifMIBObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifXEntry	ifXTable	1	OBJECT-TYPE	current	not-accessible	IfXEntry	{"augments":"ifEntry"}
ifName	ifXEntry	1	OBJECT-TYPE	current	read-only	DisplayString
ifInMulticastPkts	ifXEntry	2	OBJECT-TYPE	current	read-only	Counter32
ifInBroadcastPkts	ifXEntry	3	OBJECT-TYPE	current	read-only	Counter32
ifOutMulticastPkts	ifXEntry	4	OBJECT-TYPE	current	read-only	Counter32
ifOutBroadcastPkts	ifXEntry	5	OBJECT-TYPE	current	read-only	Counter32
ifHCInOctets	ifXEntry	6	OBJECT-TYPE	current	read-only	Counter64
ifHCInUcastPkts	ifXEntry	7	OBJECT-TYPE	current	read-only	Counter64
ifHCInMulticastPkts	ifXEntry	8	OBJECT-TYPE	current	read-only	Counter64
ifHCInBroadcastPkts	ifXEntry	9	OBJECT-TYPE	current	read-only	Counter64
ifHCOutOctets	ifXEntry	10	OBJECT-TYPE	current	read-only	Counter64
ifHCOutUcastPkts	ifXEntry	11	OBJECT-TYPE	current	read-only	Counter64
ifHCOutMulticastPkts	ifXEntry	12	OBJECT-TYPE	current	read-only	Counter64
ifHCOutBroadcastPkts	ifXEntry	13	OBJECT-TYPE	current	read-only	Counter64
ifLinkUpDownTrapEnable	ifXEntry	14	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["enabled",1,
 "disabled",2]}
ifHighSpeed	ifXEntry	15	OBJECT-TYPE	current	read-only	Gauge32
ifPromiscuousMode	ifXEntry	16	OBJECT-TYPE	current	read-write	TruthValue
ifConnectorPresent	ifXEntry	17	OBJECT-TYPE	current	read-only	TruthValue
ifAlias	ifXEntry	18	OBJECT-TYPE	current	read-write	DisplayString	{"ranges":[0,64]}
ifCounterDiscontinuityTime	ifXEntry	19	OBJECT-TYPE	current	read-only	TimeStamp
ifStackTable	ifMIBObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifStackEntry	ifStackTable	1	OBJECT-TYPE	current	not-accessible	IfStackEntry	{"index":["ifStackHigherLayer",
 "ifStackLowerLayer"]}
ifStackHigherLayer	ifStackEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndexOrZero
ifStackLowerLayer	ifStackEntry	2	OBJECT-TYPE	current	not-accessible	InterfaceIndexOrZero
ifStackStatus	ifStackEntry	3	OBJECT-TYPE	current	read-create	RowStatus
ifStackLastChange	ifMIBObjects	6	OBJECT-TYPE	current	read-only	TimeTicks
ifRcvAddressTable	ifMIBObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifRcvAddressEntry	ifRcvAddressTable	1	OBJECT-TYPE	current	not-accessible	IfRcvAddressEntry	{"index":["ifIndex",
 "ifRcvAddressAddress"]}
ifRcvAddressAddress	ifRcvAddressEntry	1	OBJECT-TYPE	current	not-accessible	PhysAddress
ifRcvAddressStatus	ifRcvAddressEntry	2	OBJECT-TYPE	current	read-create	RowStatus
ifRcvAddressType	ifRcvAddressEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["other",1,
 "volatile",2,"nonVolatile",3],"defaultValue":"volatile"}
linkDown	^snmpTraps	3	NOTIFICATION-TYPE	current			{"objects":["ifIndex","ifAdminStatus",
 "ifOperStatus"]}
linkUp	^snmpTraps	4	NOTIFICATION-TYPE	current			{"objects":["ifIndex","ifAdminStatus","ifOperStatus"]}
ifConformance	ifMIB	2
ifGroups	ifConformance	1
ifCompliances	ifConformance	2
ifCompliance3	ifCompliances	3	MODULE-COMPLIANCE	current
ifGeneralInformationGroup	ifGroups	10	OBJECT-GROUP	current			{"objects":["ifIndex","ifDescr",
 "ifType","ifSpeed","ifPhysAddress","ifAdminStatus","ifOperStatus","ifLastChange",
 "ifLinkUpDownTrapEnable","ifConnectorPresent","ifHighSpeed","ifName","ifNumber","ifAlias",
 "ifTableLastChange"]}
ifFixedLengthGroup	ifGroups	2	OBJECT-GROUP	current			{"objects":["ifInOctets","ifOutOctets",
 "ifInUnknownProtos","ifInErrors","ifOutErrors"]}
ifHCFixedLengthGroup	ifGroups	3	OBJECT-GROUP	current			{"objects":["ifHCInOctets","ifHCOutOctets",
 "ifInOctets","ifOutOctets","ifInUnknownProtos","ifInErrors","ifOutErrors"]}
ifPacketGroup	ifGroups	4	OBJECT-GROUP	current			{"objects":["ifInOctets","ifOutOctets",
 "ifInUnknownProtos","ifInErrors","ifOutErrors","ifMtu","ifInUcastPkts","ifInMulticastPkts",
 "ifInBroadcastPkts","ifInDiscards","ifOutUcastPkts","ifOutMulticastPkts","ifOutBroadcastPkts",
 "ifOutDiscards","ifPromiscuousMode"]}
ifHCPacketGroup	ifGroups	5	OBJECT-GROUP	current			{"objects":["ifHCInOctets","ifHCOutOctets",
 "ifInOctets","ifOutOctets","ifInUnknownProtos","ifInErrors","ifOutErrors","ifMtu","ifInUcastPkts",
 "ifInMulticastPkts","ifInBroadcastPkts","ifInDiscards","ifOutUcastPkts","ifOutMulticastPkts",
 "ifOutBroadcastPkts","ifOutDiscards","ifPromiscuousMode"]}
ifVHCPacketGroup	ifGroups	6	OBJECT-GROUP	current			{"objects":["ifHCInUcastPkts",
 "ifHCInMulticastPkts","ifHCInBroadcastPkts","ifHCOutUcastPkts","ifHCOutMulticastPkts",
 "ifHCOutBroadcastPkts","ifHCInOctets","ifHCOutOctets","ifInOctets","ifOutOctets",
 "ifInUnknownProtos","ifInErrors","ifOutErrors","ifMtu","ifInUcastPkts","ifInMulticastPkts",
 "ifInBroadcastPkts","ifInDiscards","ifOutUcastPkts","ifOutMulticastPkts","ifOutBroadcastPkts",
 "ifOutDiscards","ifPromiscuousMode"]}
ifRcvAddressGroup	ifGroups	7	OBJECT-GROUP	current			{"objects":["ifRcvAddressStatus",
 "ifRcvAddressType"]}
ifStackGroup2	ifGroups	11	OBJECT-GROUP	current			{"objects":["ifStackStatus","ifStackLastChange"]}
ifCounterDiscontinuityGroup	ifGroups	13	OBJECT-GROUP	current			{"objects":["ifCounterDiscontinuityTime"]}
linkUpDownNotificationsGroup	ifGroups	14	NOTIFICATION-GROUP	current			{"objects":["linkUp",
 "linkDown"]}
ifTestTable	ifMIBObjects	3	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
ifTestEntry	ifTestTable	1	OBJECT-TYPE	deprecated	not-accessible	IfTestEntry	{"augments":"ifEntry"}
ifTestId	ifTestEntry	1	OBJECT-TYPE	deprecated	read-write	TestAndIncr
ifTestStatus	ifTestEntry	2	OBJECT-TYPE	deprecated	read-write	INTEGER	{"labels":["notInUse",1,"inUse",2]}
ifTestType	ifTestEntry	3	OBJECT-TYPE	deprecated	read-write	AutonomousType
ifTestResult	ifTestEntry	4	OBJECT-TYPE	deprecated	read-only	INTEGER	{"labels":["none",1,"success",2,
 "inProgress",3,"notSupported",4,"unAbleToRun",5,"aborted",6,"failed",7]}
ifTestCode	ifTestEntry	5	OBJECT-TYPE	deprecated	read-only	OBJECT IDENTIFIER
ifTestOwner	ifTestEntry	6	OBJECT-TYPE	deprecated	read-write	OwnerString
ifGeneralGroup	ifGroups	1	OBJECT-GROUP	deprecated			{"objects":["ifDescr","ifType","ifSpeed",
 "ifPhysAddress","ifAdminStatus","ifOperStatus","ifLastChange","ifLinkUpDownTrapEnable",
 "ifConnectorPresent","ifHighSpeed","ifName"]}
ifTestGroup	ifGroups	8	OBJECT-GROUP	deprecated			{"objects":["ifTestId","ifTestStatus","ifTestType",
 "ifTestResult","ifTestCode","ifTestOwner"]}
ifStackGroup	ifGroups	9	OBJECT-GROUP	deprecated			{"objects":["ifStackStatus"]}
ifOldObjectsGroup	ifGroups	12	OBJECT-GROUP	deprecated			{"objects":["ifInNUcastPkts",
 "ifOutNUcastPkts","ifOutQLen","ifSpecific"]}
ifCompliance	ifCompliances	1	MODULE-COMPLIANCE	deprecated
ifCompliance2	ifCompliances	2	MODULE-COMPLIANCE	deprecated

OwnerString	3	OCTET STRING	{"ranges":[0,255],"hint":"255a"}
InterfaceIndex	3	Integer32	{"ranges":[1,2147483647],"hint":"d"}
InterfaceIndexOrZero	3	Integer32	{"ranges":[0,2147483647],"hint":"d"}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["DisplayString","PhysAddress","TruthValue","RowStatus","TimeStamp","AutonomousType",
 "TestAndIncr"]
SNMPv2-MIB	["snmpTraps"]
IANAifType-MIB	["IANAifType"]`,
},
{
name: "INET-ADDRESS-MIB",
revision: "2005-02-04T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 12,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[76,0],"oid":".1.3.6.1.2.1"},
],
body: `
inetAddressMIB	^mib-2	76	MODULE-IDENTITY

InetAddressType	1	INTEGER	{"labels":["unknown",0,"ipv4",1,"ipv6",2,"ipv4z",3,"ipv6z",4,"dns",16]}
InetAddress	1	OCTET STRING	{"ranges":[0,255]}
InetAddressIPv4	1	OCTET STRING	{"ranges":[4,4],"hint":"1d.1d.1d.1d"}
InetAddressIPv6	1	OCTET STRING	{"ranges":[16,16],"hint":"2x:2x:2x:2x:2x:2x:2x:2x"}
InetAddressIPv4z	1	OCTET STRING	{"ranges":[8,8],"hint":"1d.1d.1d.1d%4d"}
InetAddressIPv6z	1	OCTET STRING	{"ranges":[20,20],"hint":"2x:2x:2x:2x:2x:2x:2x:2x%4d"}
InetAddressDNS	1	OCTET STRING	{"ranges":[1,255],"hint":"255a"}
InetAddressPrefixLength	1	Unsigned32	{"ranges":[0,2040],"hint":"d"}
InetPortNumber	1	Unsigned32	{"ranges":[0,65535],"hint":"d"}
InetAutonomousSystemNumber	1	Unsigned32	{"hint":"d"}
InetScopeType	1	INTEGER	{"labels":["interfaceLocal",1,"linkLocal",2,"subnetLocal",3,"adminLocal",4,
 "siteLocal",5,"organizationLocal",8,"global",14]}
InetZoneIndex	1	Unsigned32	{"hint":"d"}
InetVersion	1	INTEGER	{"labels":["unknown",0,"ipv4",1,"ipv6",2]}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IP-FORWARD-MIB",
revision: "2006-02-01T00:00Z",
imports: ["SNMPv2-TC","IF-MIB","IP-MIB","IANA-RTPROTO-MIB","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 36,
firstAnonymous: 0,
anchors: [
  {"name":"ip","from":"IP-MIB","children":[24,0],"oid":".1.3.6.1.2.1.4"},
],
body: `
ipForward	^ip	24	MODULE-IDENTITY
inetCidrRouteNumber	ipForward	6	OBJECT-TYPE	current	read-only	Gauge32
inetCidrRouteDiscards	ipForward	8	OBJECT-TYPE	current	read-only	Counter32
inetCidrRouteTable	ipForward	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
inetCidrRouteEntry	inetCidrRouteTable	1	OBJECT-TYPE	current	not-accessible	InetCidrRouteEntry	{"index":["inetCidrRouteDestType",
 "inetCidrRouteDest","inetCidrRoutePfxLen","inetCidrRoutePolicy","inetCidrRouteNextHopType",
 "inetCidrRouteNextHop"]}
inetCidrRouteDestType	inetCidrRouteEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
inetCidrRouteDest	inetCidrRouteEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
inetCidrRoutePfxLen	inetCidrRouteEntry	3	OBJECT-TYPE	current	not-accessible	InetAddressPrefixLength
inetCidrRoutePolicy	inetCidrRouteEntry	4	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
inetCidrRouteNextHopType	inetCidrRouteEntry	5	OBJECT-TYPE	current	not-accessible	InetAddressType
inetCidrRouteNextHop	inetCidrRouteEntry	6	OBJECT-TYPE	current	not-accessible	InetAddress
inetCidrRouteIfIndex	inetCidrRouteEntry	7	OBJECT-TYPE	current	read-create	InterfaceIndexOrZero
inetCidrRouteType	inetCidrRouteEntry	8	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["other",1,
 "reject",2,"local",3,"remote",4,"blackhole",5]}
inetCidrRouteProto	inetCidrRouteEntry	9	OBJECT-TYPE	current	read-only	IANAipRouteProtocol
inetCidrRouteAge	inetCidrRouteEntry	10	OBJECT-TYPE	current	read-only	Gauge32
inetCidrRouteNextHopAS	inetCidrRouteEntry	11	OBJECT-TYPE	current	read-create	InetAutonomousSystemNumber	{"defaultValue":"0"}
inetCidrRouteMetric1	inetCidrRouteEntry	12	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"-1"}
inetCidrRouteMetric2	inetCidrRouteEntry	13	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"-1"}
inetCidrRouteMetric3	inetCidrRouteEntry	14	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"-1"}
inetCidrRouteMetric4	inetCidrRouteEntry	15	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"-1"}
inetCidrRouteMetric5	inetCidrRouteEntry	16	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"-1"}
inetCidrRouteStatus	inetCidrRouteEntry	17	OBJECT-TYPE	current	read-create	RowStatus
ipForwardConformance	ipForward	5
ipForwardGroups	ipForwardConformance	1
ipForwardCompliances	ipForwardConformance	2
ipForwardFullCompliance	ipForwardCompliances	3	MODULE-COMPLIANCE	current
ipForwardReadOnlyCompliance	ipForwardCompliances	4	MODULE-COMPLIANCE	current
inetForwardCidrRouteGroup	ipForwardGroups	4	OBJECT-GROUP	current			{"objects":["inetCidrRouteDiscards",
 "inetCidrRouteIfIndex","inetCidrRouteType","inetCidrRouteProto","inetCidrRouteAge",
 "inetCidrRouteNextHopAS","inetCidrRouteMetric1","inetCidrRouteMetric2","inetCidrRouteMetric3",
 "inetCidrRouteMetric4","inetCidrRouteMetric5","inetCidrRouteStatus","inetCidrRouteNumber"]}
ipCidrRouteNumber	ipForward	3	OBJECT-TYPE	deprecated	read-only	Gauge32
ipCidrRouteTable	ipForward	4	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
ipCidrRouteEntry	ipCidrRouteTable	1	OBJECT-TYPE	deprecated	not-accessible	IpCidrRouteEntry	{"index":["ipCidrRouteDest",
 "ipCidrRouteMask","ipCidrRouteTos","ipCidrRouteNextHop"]}
ipCidrRouteDest	ipCidrRouteEntry	1	OBJECT-TYPE	deprecated	read-only	IpAddress
ipCidrRouteMask	ipCidrRouteEntry	2	OBJECT-TYPE	deprecated	read-only	IpAddress
ipCidrRouteTos	ipCidrRouteEntry	3	OBJECT-TYPE	deprecated	read-only	Integer32	{"ranges":[0,2147483647]}
ipCidrRouteNextHop	ipCidrRouteEntry	4	OBJECT-TYPE	deprecated	read-only	IpAddress
ipCidrRouteIfIndex	ipCidrRouteEntry	5	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"0"}
ipCidrRouteType	ipCidrRouteEntry	6	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["other",1,
 "reject",2,"local",3,"remote",4]}
ipCidrRouteProto	ipCidrRouteEntry	7	OBJECT-TYPE	deprecated	read-only	INTEGER	{"labels":["other",1,
 "local",2,"netmgmt",3,"icmp",4,"egp",5,"ggp",6,"hello",7,"rip",8,"isIs",9,"esIs",10,"ciscoIgrp",11,
 "bbnSpfIgp",12,"ospf",13,"bgp",14,"idpr",15,"ciscoEigrp",16]}
ipCidrRouteAge	ipCidrRouteEntry	8	OBJECT-TYPE	deprecated	read-only	Integer32	{"defaultValue":"0"}
ipCidrRouteInfo	ipCidrRouteEntry	9	OBJECT-TYPE	deprecated	read-create	OBJECT IDENTIFIER
ipCidrRouteNextHopAS	ipCidrRouteEntry	10	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"0"}
ipCidrRouteMetric1	ipCidrRouteEntry	11	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"-1"}
ipCidrRouteMetric2	ipCidrRouteEntry	12	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"-1"}
ipCidrRouteMetric3	ipCidrRouteEntry	13	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"-1"}
ipCidrRouteMetric4	ipCidrRouteEntry	14	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"-1"}
ipCidrRouteMetric5	ipCidrRouteEntry	15	OBJECT-TYPE	deprecated	read-create	Integer32	{"defaultValue":"-1"}
ipCidrRouteStatus	ipCidrRouteEntry	16	OBJECT-TYPE	deprecated	read-create	RowStatus
ipForwardCompliance	ipForwardCompliances	1	MODULE-COMPLIANCE	deprecated
ipForwardCidrRouteGroup	ipForwardGroups	3	OBJECT-GROUP	deprecated			{"objects":["ipCidrRouteNumber",
 "ipCidrRouteDest","ipCidrRouteMask","ipCidrRouteTos","ipCidrRouteNextHop","ipCidrRouteIfIndex",
 "ipCidrRouteType","ipCidrRouteProto","ipCidrRouteAge","ipCidrRouteInfo","ipCidrRouteNextHopAS",
 "ipCidrRouteMetric1","ipCidrRouteMetric2","ipCidrRouteMetric3","ipCidrRouteMetric4",
 "ipCidrRouteMetric5","ipCidrRouteStatus"]}
ipForwardNumber	ipForward	1	OBJECT-TYPE	obsolete	read-only	Gauge32
ipForwardTable	ipForward	2	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipForwardEntry	ipForwardTable	1	OBJECT-TYPE	obsolete	not-accessible	IpForwardEntry	{"index":["ipForwardDest",
 "ipForwardProto","ipForwardPolicy","ipForwardNextHop"]}
ipForwardDest	ipForwardEntry	1	OBJECT-TYPE	obsolete	read-only	IpAddress
ipForwardMask	ipForwardEntry	2	OBJECT-TYPE	obsolete	read-create	IpAddress	{"defaultValue":"'00000000'H"}
ipForwardPolicy	ipForwardEntry	3	OBJECT-TYPE	obsolete	read-only	Integer32	{"ranges":[0,2147483647]}
ipForwardNextHop	ipForwardEntry	4	OBJECT-TYPE	obsolete	read-only	IpAddress
ipForwardIfIndex	ipForwardEntry	5	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"0"}
ipForwardType	ipForwardEntry	6	OBJECT-TYPE	obsolete	read-create	INTEGER	{"labels":["other",1,
 "invalid",2,"local",3,"remote",4],"defaultValue":"invalid"}
ipForwardProto	ipForwardEntry	7	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["other",1,"local",2,
 "netmgmt",3,"icmp",4,"egp",5,"ggp",6,"hello",7,"rip",8,"is-is",9,"es-is",10,"ciscoIgrp",11,
 "bbnSpfIgp",12,"ospf",13,"bgp",14,"idpr",15]}
ipForwardAge	ipForwardEntry	8	OBJECT-TYPE	obsolete	read-only	Integer32	{"defaultValue":"0"}
ipForwardInfo	ipForwardEntry	9	OBJECT-TYPE	obsolete	read-create	OBJECT IDENTIFIER
ipForwardNextHopAS	ipForwardEntry	10	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"0"}
ipForwardMetric1	ipForwardEntry	11	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"-1"}
ipForwardMetric2	ipForwardEntry	12	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"-1"}
ipForwardMetric3	ipForwardEntry	13	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"-1"}
ipForwardMetric4	ipForwardEntry	14	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"-1"}
ipForwardMetric5	ipForwardEntry	15	OBJECT-TYPE	obsolete	read-create	Integer32	{"defaultValue":"-1"}
ipForwardOldCompliance	ipForwardCompliances	2	MODULE-COMPLIANCE	obsolete
ipForwardMultiPathGroup	ipForwardGroups	2	OBJECT-GROUP	obsolete			{"objects":["ipForwardNumber",
 "ipForwardDest","ipForwardMask","ipForwardPolicy","ipForwardNextHop","ipForwardIfIndex",
 "ipForwardType","ipForwardProto","ipForwardAge","ipForwardInfo","ipForwardNextHopAS",
 "ipForwardMetric1","ipForwardMetric2","ipForwardMetric3","ipForwardMetric4","ipForwardMetric5"]}


SNMPv2-TC	["RowStatus"]
IF-MIB	["InterfaceIndexOrZero"]
IP-MIB	["ip"]
IANA-RTPROTO-MIB	["IANAipRouteProtocol"]
INET-ADDRESS-MIB	["InetAddress","InetAddressType","InetAddressPrefixLength",
 "InetAutonomousSystemNumber"]`,
},
{
name: "IP-MIB",
revision: "2006-02-02T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","INET-ADDRESS-MIB","IF-MIB"],
mentions: [],
anonymousCount: 0,
rank: 35,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[48,0,4,1,5,194],"oid":".1.3.6.1.2.1"},
],
body: `
ipMIB	^mib-2	48	MODULE-IDENTITY
ip	^mib-2	4
ipForwarding	ip	1	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["forwarding",1,"notForwarding",2]}
ipDefaultTTL	ip	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,255]}
ipReasmTimeout	ip	13	OBJECT-TYPE	current	read-only	Integer32	{"units":"seconds"}
ipv6IpForwarding	ip	25	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["forwarding",1,
 "notForwarding",2]}
ipv6IpDefaultHopLimit	ip	26	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,255]}
ipv4InterfaceTableLastChange	ip	27	OBJECT-TYPE	current	read-only	TimeStamp
ipv4InterfaceTable	ip	28	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipv4InterfaceEntry	ipv4InterfaceTable	1	OBJECT-TYPE	current	not-accessible	Ipv4InterfaceEntry	{"index":["ipv4InterfaceIfIndex"]}
ipv4InterfaceIfIndex	ipv4InterfaceEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipv4InterfaceReasmMaxSize	ipv4InterfaceEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
ipv4InterfaceEnableStatus	ipv4InterfaceEntry	3	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["up",1,
 "down",2]}
ipv4InterfaceRetransmitTime	ipv4InterfaceEntry	4	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds",
 "defaultValue":"1000"}
ipv6InterfaceTableLastChange	ip	29	OBJECT-TYPE	current	read-only	TimeStamp
ipv6InterfaceTable	ip	30	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipv6InterfaceEntry	ipv6InterfaceTable	1	OBJECT-TYPE	current	not-accessible	Ipv6InterfaceEntry	{"index":["ipv6InterfaceIfIndex"]}
ipv6InterfaceIfIndex	ipv6InterfaceEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipv6InterfaceReasmMaxSize	ipv6InterfaceEntry	2	OBJECT-TYPE	current	read-only	Unsigned32	{"ranges":[1500,65535],
 "units":"octets"}
ipv6InterfaceIdentifier	ipv6InterfaceEntry	3	OBJECT-TYPE	current	read-only	Ipv6AddressIfIdentifierTC
ipv6InterfaceEnableStatus	ipv6InterfaceEntry	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["up",1,
 "down",2]}
ipv6InterfaceReachableTime	ipv6InterfaceEntry	6	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
ipv6InterfaceRetransmitTime	ipv6InterfaceEntry	7	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
ipv6InterfaceForwarding	ipv6InterfaceEntry	8	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["forwarding",1,
 "notForwarding",2]}
ipTrafficStats	ip	31
ipSystemStatsTable	ipTrafficStats	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipSystemStatsEntry	ipSystemStatsTable	1	OBJECT-TYPE	current	not-accessible	IpSystemStatsEntry	{"index":["ipSystemStatsIPVersion"]}
ipSystemStatsIPVersion	ipSystemStatsEntry	1	OBJECT-TYPE	current	not-accessible	InetVersion
ipSystemStatsInReceives	ipSystemStatsEntry	3	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInReceives	ipSystemStatsEntry	4	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsInOctets	ipSystemStatsEntry	5	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInOctets	ipSystemStatsEntry	6	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsInHdrErrors	ipSystemStatsEntry	7	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInNoRoutes	ipSystemStatsEntry	8	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInAddrErrors	ipSystemStatsEntry	9	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInUnknownProtos	ipSystemStatsEntry	10	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInTruncatedPkts	ipSystemStatsEntry	11	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInForwDatagrams	ipSystemStatsEntry	12	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInForwDatagrams	ipSystemStatsEntry	13	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsReasmReqds	ipSystemStatsEntry	14	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsReasmOKs	ipSystemStatsEntry	15	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsReasmFails	ipSystemStatsEntry	16	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInDiscards	ipSystemStatsEntry	17	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsInDelivers	ipSystemStatsEntry	18	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInDelivers	ipSystemStatsEntry	19	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutRequests	ipSystemStatsEntry	20	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutRequests	ipSystemStatsEntry	21	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutNoRoutes	ipSystemStatsEntry	22	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsOutForwDatagrams	ipSystemStatsEntry	23	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutForwDatagrams	ipSystemStatsEntry	24	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutDiscards	ipSystemStatsEntry	25	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsOutFragReqds	ipSystemStatsEntry	26	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsOutFragOKs	ipSystemStatsEntry	27	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsOutFragFails	ipSystemStatsEntry	28	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsOutFragCreates	ipSystemStatsEntry	29	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsOutTransmits	ipSystemStatsEntry	30	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutTransmits	ipSystemStatsEntry	31	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutOctets	ipSystemStatsEntry	32	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutOctets	ipSystemStatsEntry	33	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsInMcastPkts	ipSystemStatsEntry	34	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInMcastPkts	ipSystemStatsEntry	35	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsInMcastOctets	ipSystemStatsEntry	36	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInMcastOctets	ipSystemStatsEntry	37	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutMcastPkts	ipSystemStatsEntry	38	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutMcastPkts	ipSystemStatsEntry	39	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutMcastOctets	ipSystemStatsEntry	40	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutMcastOctets	ipSystemStatsEntry	41	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsInBcastPkts	ipSystemStatsEntry	42	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCInBcastPkts	ipSystemStatsEntry	43	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsOutBcastPkts	ipSystemStatsEntry	44	OBJECT-TYPE	current	read-only	Counter32
ipSystemStatsHCOutBcastPkts	ipSystemStatsEntry	45	OBJECT-TYPE	current	read-only	Counter64
ipSystemStatsDiscontinuityTime	ipSystemStatsEntry	46	OBJECT-TYPE	current	read-only	TimeStamp
ipSystemStatsRefreshRate	ipSystemStatsEntry	47	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milli-seconds"}
ipIfStatsTableLastChange	ipTrafficStats	2	OBJECT-TYPE	current	read-only	TimeStamp
ipIfStatsTable	ipTrafficStats	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipIfStatsEntry	ipIfStatsTable	1	OBJECT-TYPE	current	not-accessible	IpIfStatsEntry	{"index":["ipIfStatsIPVersion",
 "ipIfStatsIfIndex"]}
ipIfStatsIPVersion	ipIfStatsEntry	1	OBJECT-TYPE	current	not-accessible	InetVersion
ipIfStatsIfIndex	ipIfStatsEntry	2	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipIfStatsInReceives	ipIfStatsEntry	3	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInReceives	ipIfStatsEntry	4	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsInOctets	ipIfStatsEntry	5	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInOctets	ipIfStatsEntry	6	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsInHdrErrors	ipIfStatsEntry	7	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInNoRoutes	ipIfStatsEntry	8	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInAddrErrors	ipIfStatsEntry	9	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInUnknownProtos	ipIfStatsEntry	10	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInTruncatedPkts	ipIfStatsEntry	11	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInForwDatagrams	ipIfStatsEntry	12	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInForwDatagrams	ipIfStatsEntry	13	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsReasmReqds	ipIfStatsEntry	14	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsReasmOKs	ipIfStatsEntry	15	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsReasmFails	ipIfStatsEntry	16	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInDiscards	ipIfStatsEntry	17	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsInDelivers	ipIfStatsEntry	18	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInDelivers	ipIfStatsEntry	19	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutRequests	ipIfStatsEntry	20	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutRequests	ipIfStatsEntry	21	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutForwDatagrams	ipIfStatsEntry	23	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutForwDatagrams	ipIfStatsEntry	24	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutDiscards	ipIfStatsEntry	25	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsOutFragReqds	ipIfStatsEntry	26	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsOutFragOKs	ipIfStatsEntry	27	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsOutFragFails	ipIfStatsEntry	28	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsOutFragCreates	ipIfStatsEntry	29	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsOutTransmits	ipIfStatsEntry	30	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutTransmits	ipIfStatsEntry	31	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutOctets	ipIfStatsEntry	32	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutOctets	ipIfStatsEntry	33	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsInMcastPkts	ipIfStatsEntry	34	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInMcastPkts	ipIfStatsEntry	35	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsInMcastOctets	ipIfStatsEntry	36	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInMcastOctets	ipIfStatsEntry	37	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutMcastPkts	ipIfStatsEntry	38	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutMcastPkts	ipIfStatsEntry	39	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutMcastOctets	ipIfStatsEntry	40	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutMcastOctets	ipIfStatsEntry	41	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsInBcastPkts	ipIfStatsEntry	42	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCInBcastPkts	ipIfStatsEntry	43	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsOutBcastPkts	ipIfStatsEntry	44	OBJECT-TYPE	current	read-only	Counter32
ipIfStatsHCOutBcastPkts	ipIfStatsEntry	45	OBJECT-TYPE	current	read-only	Counter64
ipIfStatsDiscontinuityTime	ipIfStatsEntry	46	OBJECT-TYPE	current	read-only	TimeStamp
ipIfStatsRefreshRate	ipIfStatsEntry	47	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milli-seconds"}
ipAddressPrefixTable	ip	32	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipAddressPrefixEntry	ipAddressPrefixTable	1	OBJECT-TYPE	current	not-accessible	IpAddressPrefixEntry	{"index":["ipAddressPrefixIfIndex",
 "ipAddressPrefixType","ipAddressPrefixPrefix","ipAddressPrefixLength"]}
ipAddressPrefixIfIndex	ipAddressPrefixEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipAddressPrefixType	ipAddressPrefixEntry	2	OBJECT-TYPE	current	not-accessible	InetAddressType
ipAddressPrefixPrefix	ipAddressPrefixEntry	3	OBJECT-TYPE	current	not-accessible	InetAddress
ipAddressPrefixLength	ipAddressPrefixEntry	4	OBJECT-TYPE	current	not-accessible	InetAddressPrefixLength
ipAddressPrefixOrigin	ipAddressPrefixEntry	5	OBJECT-TYPE	current	read-only	IpAddressPrefixOriginTC
ipAddressPrefixOnLinkFlag	ipAddressPrefixEntry	6	OBJECT-TYPE	current	read-only	TruthValue
ipAddressPrefixAutonomousFlag	ipAddressPrefixEntry	7	OBJECT-TYPE	current	read-only	TruthValue
ipAddressPrefixAdvPreferredLifetime	ipAddressPrefixEntry	8	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"seconds"}
ipAddressPrefixAdvValidLifetime	ipAddressPrefixEntry	9	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"seconds"}
ipAddressSpinLock	ip	33	OBJECT-TYPE	current	read-write	TestAndIncr
ipAddressTable	ip	34	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipAddressEntry	ipAddressTable	1	OBJECT-TYPE	current	not-accessible	IpAddressEntry	{"index":["ipAddressAddrType",
 "ipAddressAddr"]}
ipAddressAddrType	ipAddressEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
ipAddressAddr	ipAddressEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
ipAddressIfIndex	ipAddressEntry	3	OBJECT-TYPE	current	read-create	InterfaceIndex
ipAddressType	ipAddressEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["unicast",1,
 "anycast",2,"broadcast",3],"defaultValue":"unicast"}
ipAddressPrefix	ipAddressEntry	5	OBJECT-TYPE	current	read-only	RowPointer	{"defaultValue":"zeroDotZero"}
ipAddressOrigin	ipAddressEntry	6	OBJECT-TYPE	current	read-only	IpAddressOriginTC
ipAddressStatus	ipAddressEntry	7	OBJECT-TYPE	current	read-create	IpAddressStatusTC	{"defaultValue":"preferred"}
ipAddressCreated	ipAddressEntry	8	OBJECT-TYPE	current	read-only	TimeStamp
ipAddressLastChanged	ipAddressEntry	9	OBJECT-TYPE	current	read-only	TimeStamp
ipAddressRowStatus	ipAddressEntry	10	OBJECT-TYPE	current	read-create	RowStatus
ipAddressStorageType	ipAddressEntry	11	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"volatile"}
ipNetToPhysicalTable	ip	35	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipNetToPhysicalEntry	ipNetToPhysicalTable	1	OBJECT-TYPE	current	not-accessible	IpNetToPhysicalEntry	{"index":["ipNetToPhysicalIfIndex",
 "ipNetToPhysicalNetAddressType","ipNetToPhysicalNetAddress"]}
ipNetToPhysicalIfIndex	ipNetToPhysicalEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipNetToPhysicalNetAddressType	ipNetToPhysicalEntry	2	OBJECT-TYPE	current	not-accessible	InetAddressType
ipNetToPhysicalNetAddress	ipNetToPhysicalEntry	3	OBJECT-TYPE	current	not-accessible	InetAddress
ipNetToPhysicalPhysAddress	ipNetToPhysicalEntry	4	OBJECT-TYPE	current	read-create	PhysAddress	{"ranges":[0,65535]}
ipNetToPhysicalLastUpdated	ipNetToPhysicalEntry	5	OBJECT-TYPE	current	read-only	TimeStamp
ipNetToPhysicalType	ipNetToPhysicalEntry	6	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["other",1,
 "invalid",2,"dynamic",3,"static",4,"local",5],"defaultValue":"static"}
ipNetToPhysicalState	ipNetToPhysicalEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["reachable",1,
 "stale",2,"delay",3,"probe",4,"invalid",5,"unknown",6,"incomplete",7]}
ipNetToPhysicalRowStatus	ipNetToPhysicalEntry	8	OBJECT-TYPE	current	read-create	RowStatus
ipv6ScopeZoneIndexTable	ip	36	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipv6ScopeZoneIndexEntry	ipv6ScopeZoneIndexTable	1	OBJECT-TYPE	current	not-accessible	Ipv6ScopeZoneIndexEntry	{"index":["ipv6ScopeZoneIndexIfIndex"]}
ipv6ScopeZoneIndexIfIndex	ipv6ScopeZoneIndexEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipv6ScopeZoneIndexLinkLocal	ipv6ScopeZoneIndexEntry	2	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndex3	ipv6ScopeZoneIndexEntry	3	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexAdminLocal	ipv6ScopeZoneIndexEntry	4	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexSiteLocal	ipv6ScopeZoneIndexEntry	5	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndex6	ipv6ScopeZoneIndexEntry	6	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndex7	ipv6ScopeZoneIndexEntry	7	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexOrganizationLocal	ipv6ScopeZoneIndexEntry	8	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndex9	ipv6ScopeZoneIndexEntry	9	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexA	ipv6ScopeZoneIndexEntry	10	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexB	ipv6ScopeZoneIndexEntry	11	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexC	ipv6ScopeZoneIndexEntry	12	OBJECT-TYPE	current	read-only	InetZoneIndex
ipv6ScopeZoneIndexD	ipv6ScopeZoneIndexEntry	13	OBJECT-TYPE	current	read-only	InetZoneIndex
ipDefaultRouterTable	ip	37	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipDefaultRouterEntry	ipDefaultRouterTable	1	OBJECT-TYPE	current	not-accessible	IpDefaultRouterEntry	{"index":["ipDefaultRouterAddressType",
 "ipDefaultRouterAddress","ipDefaultRouterIfIndex"]}
ipDefaultRouterAddressType	ipDefaultRouterEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
ipDefaultRouterAddress	ipDefaultRouterEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
ipDefaultRouterIfIndex	ipDefaultRouterEntry	3	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipDefaultRouterLifetime	ipDefaultRouterEntry	4	OBJECT-TYPE	current	read-only	Unsigned32	{"ranges":[0,65535],
 "units":"seconds"}
ipDefaultRouterPreference	ipDefaultRouterEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["reserved",-2,
 "low",-1,"medium",0,"high",1]}
ipv6RouterAdvertSpinLock	ip	38	OBJECT-TYPE	current	read-write	TestAndIncr
ipv6RouterAdvertTable	ip	39	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipv6RouterAdvertEntry	ipv6RouterAdvertTable	1	OBJECT-TYPE	current	not-accessible	Ipv6RouterAdvertEntry	{"index":["ipv6RouterAdvertIfIndex"]}
ipv6RouterAdvertIfIndex	ipv6RouterAdvertEntry	1	OBJECT-TYPE	current	not-accessible	InterfaceIndex
ipv6RouterAdvertSendAdverts	ipv6RouterAdvertEntry	2	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
ipv6RouterAdvertMaxInterval	ipv6RouterAdvertEntry	3	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[4,1800],
 "units":"seconds","defaultValue":"600"}
ipv6RouterAdvertMinInterval	ipv6RouterAdvertEntry	4	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[3,1350],
 "units":"seconds"}
ipv6RouterAdvertManagedFlag	ipv6RouterAdvertEntry	5	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
ipv6RouterAdvertOtherConfigFlag	ipv6RouterAdvertEntry	6	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
ipv6RouterAdvertLinkMTU	ipv6RouterAdvertEntry	7	OBJECT-TYPE	current	read-create	Unsigned32	{"defaultValue":"0"}
ipv6RouterAdvertReachableTime	ipv6RouterAdvertEntry	8	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,3600000],
 "units":"milliseconds","defaultValue":"0"}
ipv6RouterAdvertRetransmitTime	ipv6RouterAdvertEntry	9	OBJECT-TYPE	current	read-create	Unsigned32	{"units":"milliseconds",
 "defaultValue":"0"}
ipv6RouterAdvertCurHopLimit	ipv6RouterAdvertEntry	10	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,255]}
ipv6RouterAdvertDefaultLifetime	ipv6RouterAdvertEntry	11	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,0,4,9000],
 "units":"seconds"}
ipv6RouterAdvertRowStatus	ipv6RouterAdvertEntry	12	OBJECT-TYPE	current	read-create	RowStatus
icmp	^mib-2	5
icmpStatsTable	icmp	29	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
icmpStatsEntry	icmpStatsTable	1	OBJECT-TYPE	current	not-accessible	IcmpStatsEntry	{"index":["icmpStatsIPVersion"]}
icmpStatsIPVersion	icmpStatsEntry	1	OBJECT-TYPE	current	not-accessible	InetVersion
icmpStatsInMsgs	icmpStatsEntry	2	OBJECT-TYPE	current	read-only	Counter32
icmpStatsInErrors	icmpStatsEntry	3	OBJECT-TYPE	current	read-only	Counter32
icmpStatsOutMsgs	icmpStatsEntry	4	OBJECT-TYPE	current	read-only	Counter32
icmpStatsOutErrors	icmpStatsEntry	5	OBJECT-TYPE	current	read-only	Counter32
icmpMsgStatsTable	icmp	30	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
icmpMsgStatsEntry	icmpMsgStatsTable	1	OBJECT-TYPE	current	not-accessible	IcmpMsgStatsEntry	{"index":["icmpMsgStatsIPVersion",
 "icmpMsgStatsType"]}
icmpMsgStatsIPVersion	icmpMsgStatsEntry	1	OBJECT-TYPE	current	not-accessible	InetVersion
icmpMsgStatsType	icmpMsgStatsEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,255]}
icmpMsgStatsInPkts	icmpMsgStatsEntry	3	OBJECT-TYPE	current	read-only	Counter32
icmpMsgStatsOutPkts	icmpMsgStatsEntry	4	OBJECT-TYPE	current	read-only	Counter32
ipMIBConformance	ipMIB	2
ipMIBCompliances	ipMIBConformance	1
ipMIBGroups	ipMIBConformance	2
ipMIBCompliance2	ipMIBCompliances	2	MODULE-COMPLIANCE	current
ipv4GeneralGroup	ipMIBGroups	3	OBJECT-GROUP	current			{"objects":["ipForwarding","ipDefaultTTL",
 "ipReasmTimeout"]}
ipv4IfGroup	ipMIBGroups	4	OBJECT-GROUP	current			{"objects":["ipv4InterfaceReasmMaxSize",
 "ipv4InterfaceEnableStatus","ipv4InterfaceRetransmitTime"]}
ipv6GeneralGroup2	ipMIBGroups	5	OBJECT-GROUP	current			{"objects":["ipv6IpForwarding",
 "ipv6IpDefaultHopLimit"]}
ipv6IfGroup	ipMIBGroups	6	OBJECT-GROUP	current			{"objects":["ipv6InterfaceReasmMaxSize",
 "ipv6InterfaceIdentifier","ipv6InterfaceEnableStatus","ipv6InterfaceReachableTime",
 "ipv6InterfaceRetransmitTime","ipv6InterfaceForwarding"]}
ipLastChangeGroup	ipMIBGroups	7	OBJECT-GROUP	current			{"objects":["ipv4InterfaceTableLastChange",
 "ipv6InterfaceTableLastChange","ipIfStatsTableLastChange"]}
ipSystemStatsGroup	ipMIBGroups	8	OBJECT-GROUP	current			{"objects":["ipSystemStatsInReceives",
 "ipSystemStatsInOctets","ipSystemStatsInHdrErrors","ipSystemStatsInNoRoutes",
 "ipSystemStatsInAddrErrors","ipSystemStatsInUnknownProtos","ipSystemStatsInTruncatedPkts",
 "ipSystemStatsInForwDatagrams","ipSystemStatsReasmReqds","ipSystemStatsReasmOKs",
 "ipSystemStatsReasmFails","ipSystemStatsInDiscards","ipSystemStatsInDelivers",
 "ipSystemStatsOutRequests","ipSystemStatsOutNoRoutes","ipSystemStatsOutForwDatagrams",
 "ipSystemStatsOutDiscards","ipSystemStatsOutFragReqds","ipSystemStatsOutFragOKs",
 "ipSystemStatsOutFragFails","ipSystemStatsOutFragCreates","ipSystemStatsOutTransmits",
 "ipSystemStatsOutOctets","ipSystemStatsInMcastPkts","ipSystemStatsInMcastOctets",
 "ipSystemStatsOutMcastPkts","ipSystemStatsOutMcastOctets","ipSystemStatsDiscontinuityTime",
 "ipSystemStatsRefreshRate"]}
ipv4SystemStatsGroup	ipMIBGroups	9	OBJECT-GROUP	current			{"objects":["ipSystemStatsInBcastPkts",
 "ipSystemStatsOutBcastPkts"]}
ipSystemStatsHCOctetGroup	ipMIBGroups	10	OBJECT-GROUP	current			{"objects":["ipSystemStatsHCInOctets",
 "ipSystemStatsHCOutOctets","ipSystemStatsHCInMcastOctets","ipSystemStatsHCOutMcastOctets"]}
ipSystemStatsHCPacketGroup	ipMIBGroups	11	OBJECT-GROUP	current			{"objects":["ipSystemStatsHCInReceives",
 "ipSystemStatsHCInForwDatagrams","ipSystemStatsHCInDelivers","ipSystemStatsHCOutRequests",
 "ipSystemStatsHCOutForwDatagrams","ipSystemStatsHCOutTransmits","ipSystemStatsHCInMcastPkts",
 "ipSystemStatsHCOutMcastPkts"]}
ipv4SystemStatsHCPacketGroup	ipMIBGroups	12	OBJECT-GROUP	current			{"objects":["ipSystemStatsHCInBcastPkts",
 "ipSystemStatsHCOutBcastPkts"]}
ipIfStatsGroup	ipMIBGroups	13	OBJECT-GROUP	current			{"objects":["ipIfStatsInReceives",
 "ipIfStatsInOctets","ipIfStatsInHdrErrors","ipIfStatsInNoRoutes","ipIfStatsInAddrErrors",
 "ipIfStatsInUnknownProtos","ipIfStatsInTruncatedPkts","ipIfStatsInForwDatagrams",
 "ipIfStatsReasmReqds","ipIfStatsReasmOKs","ipIfStatsReasmFails","ipIfStatsInDiscards",
 "ipIfStatsInDelivers","ipIfStatsOutRequests","ipIfStatsOutForwDatagrams","ipIfStatsOutDiscards",
 "ipIfStatsOutFragReqds","ipIfStatsOutFragOKs","ipIfStatsOutFragFails","ipIfStatsOutFragCreates",
 "ipIfStatsOutTransmits","ipIfStatsOutOctets","ipIfStatsInMcastPkts","ipIfStatsInMcastOctets",
 "ipIfStatsOutMcastPkts","ipIfStatsOutMcastOctets","ipIfStatsDiscontinuityTime",
 "ipIfStatsRefreshRate"]}
ipv4IfStatsGroup	ipMIBGroups	14	OBJECT-GROUP	current			{"objects":["ipIfStatsInBcastPkts",
 "ipIfStatsOutBcastPkts"]}
ipIfStatsHCOctetGroup	ipMIBGroups	15	OBJECT-GROUP	current			{"objects":["ipIfStatsHCInOctets",
 "ipIfStatsHCOutOctets","ipIfStatsHCInMcastOctets","ipIfStatsHCOutMcastOctets"]}
ipIfStatsHCPacketGroup	ipMIBGroups	16	OBJECT-GROUP	current			{"objects":["ipIfStatsHCInReceives",
 "ipIfStatsHCInForwDatagrams","ipIfStatsHCInDelivers","ipIfStatsHCOutRequests",
 "ipIfStatsHCOutForwDatagrams","ipIfStatsHCOutTransmits","ipIfStatsHCInMcastPkts",
 "ipIfStatsHCOutMcastPkts"]}
ipv4IfStatsHCPacketGroup	ipMIBGroups	17	OBJECT-GROUP	current			{"objects":["ipIfStatsHCInBcastPkts",
 "ipIfStatsHCOutBcastPkts"]}
ipAddressPrefixGroup	ipMIBGroups	18	OBJECT-GROUP	current			{"objects":["ipAddressPrefixOrigin",
 "ipAddressPrefixOnLinkFlag","ipAddressPrefixAutonomousFlag","ipAddressPrefixAdvPreferredLifetime",
 "ipAddressPrefixAdvValidLifetime"]}
ipAddressGroup	ipMIBGroups	19	OBJECT-GROUP	current			{"objects":["ipAddressSpinLock",
 "ipAddressIfIndex","ipAddressType","ipAddressPrefix","ipAddressOrigin","ipAddressStatus",
 "ipAddressCreated","ipAddressLastChanged","ipAddressRowStatus","ipAddressStorageType"]}
ipNetToPhysicalGroup	ipMIBGroups	20	OBJECT-GROUP	current			{"objects":["ipNetToPhysicalPhysAddress",
 "ipNetToPhysicalLastUpdated","ipNetToPhysicalType","ipNetToPhysicalState",
 "ipNetToPhysicalRowStatus"]}
ipv6ScopeGroup	ipMIBGroups	21	OBJECT-GROUP	current			{"objects":["ipv6ScopeZoneIndexLinkLocal",
 "ipv6ScopeZoneIndex3","ipv6ScopeZoneIndexAdminLocal","ipv6ScopeZoneIndexSiteLocal",
 "ipv6ScopeZoneIndex6","ipv6ScopeZoneIndex7","ipv6ScopeZoneIndexOrganizationLocal",
 "ipv6ScopeZoneIndex9","ipv6ScopeZoneIndexA","ipv6ScopeZoneIndexB","ipv6ScopeZoneIndexC",
 "ipv6ScopeZoneIndexD"]}
ipDefaultRouterGroup	ipMIBGroups	22	OBJECT-GROUP	current			{"objects":["ipDefaultRouterLifetime",
 "ipDefaultRouterPreference"]}
ipv6RouterAdvertGroup	ipMIBGroups	23	OBJECT-GROUP	current			{"objects":["ipv6RouterAdvertSpinLock",
 "ipv6RouterAdvertSendAdverts","ipv6RouterAdvertMaxInterval","ipv6RouterAdvertMinInterval",
 "ipv6RouterAdvertManagedFlag","ipv6RouterAdvertOtherConfigFlag","ipv6RouterAdvertLinkMTU",
 "ipv6RouterAdvertReachableTime","ipv6RouterAdvertRetransmitTime","ipv6RouterAdvertCurHopLimit",
 "ipv6RouterAdvertDefaultLifetime","ipv6RouterAdvertRowStatus"]}
icmpStatsGroup	ipMIBGroups	24	OBJECT-GROUP	current			{"objects":["icmpStatsInMsgs",
 "icmpStatsInErrors","icmpStatsOutMsgs","icmpStatsOutErrors","icmpMsgStatsInPkts",
 "icmpMsgStatsOutPkts"]}
ipInReceives	ip	3	OBJECT-TYPE	deprecated	read-only	Counter32
ipInHdrErrors	ip	4	OBJECT-TYPE	deprecated	read-only	Counter32
ipInAddrErrors	ip	5	OBJECT-TYPE	deprecated	read-only	Counter32
ipForwDatagrams	ip	6	OBJECT-TYPE	deprecated	read-only	Counter32
ipInUnknownProtos	ip	7	OBJECT-TYPE	deprecated	read-only	Counter32
ipInDiscards	ip	8	OBJECT-TYPE	deprecated	read-only	Counter32
ipInDelivers	ip	9	OBJECT-TYPE	deprecated	read-only	Counter32
ipOutRequests	ip	10	OBJECT-TYPE	deprecated	read-only	Counter32
ipOutDiscards	ip	11	OBJECT-TYPE	deprecated	read-only	Counter32
ipOutNoRoutes	ip	12	OBJECT-TYPE	deprecated	read-only	Counter32
ipReasmReqds	ip	14	OBJECT-TYPE	deprecated	read-only	Counter32
ipReasmOKs	ip	15	OBJECT-TYPE	deprecated	read-only	Counter32
ipReasmFails	ip	16	OBJECT-TYPE	deprecated	read-only	Counter32
ipFragOKs	ip	17	OBJECT-TYPE	deprecated	read-only	Counter32
ipFragFails	ip	18	OBJECT-TYPE	deprecated	read-only	Counter32
ipFragCreates	ip	19	OBJECT-TYPE	deprecated	read-only	Counter32
ipRoutingDiscards	ip	23	OBJECT-TYPE	deprecated	read-only	Counter32
ipAddrTable	ip	20	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
ipAddrEntry	ipAddrTable	1	OBJECT-TYPE	deprecated	not-accessible	IpAddrEntry	{"index":["ipAdEntAddr"]}
ipAdEntAddr	ipAddrEntry	1	OBJECT-TYPE	deprecated	read-only	IpAddress
ipAdEntIfIndex	ipAddrEntry	2	OBJECT-TYPE	deprecated	read-only	INTEGER	{"ranges":[1,2147483647]}
ipAdEntNetMask	ipAddrEntry	3	OBJECT-TYPE	deprecated	read-only	IpAddress
ipAdEntBcastAddr	ipAddrEntry	4	OBJECT-TYPE	deprecated	read-only	INTEGER	{"ranges":[0,1]}
ipAdEntReasmMaxSize	ipAddrEntry	5	OBJECT-TYPE	deprecated	read-only	INTEGER	{"ranges":[0,65535]}
ipNetToMediaTable	ip	22	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
ipNetToMediaEntry	ipNetToMediaTable	1	OBJECT-TYPE	deprecated	not-accessible	IpNetToMediaEntry	{"index":["ipNetToMediaIfIndex",
 "ipNetToMediaNetAddress"]}
ipNetToMediaIfIndex	ipNetToMediaEntry	1	OBJECT-TYPE	deprecated	read-create	INTEGER	{"ranges":[1,2147483647]}
ipNetToMediaPhysAddress	ipNetToMediaEntry	2	OBJECT-TYPE	deprecated	read-create	PhysAddress	{"ranges":[0,65535]}
ipNetToMediaNetAddress	ipNetToMediaEntry	3	OBJECT-TYPE	deprecated	read-create	IpAddress
ipNetToMediaType	ipNetToMediaEntry	4	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["other",1,
 "invalid",2,"dynamic",3,"static",4]}
icmpInMsgs	icmp	1	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInErrors	icmp	2	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInDestUnreachs	icmp	3	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInTimeExcds	icmp	4	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInParmProbs	icmp	5	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInSrcQuenchs	icmp	6	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInRedirects	icmp	7	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInEchos	icmp	8	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInEchoReps	icmp	9	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInTimestamps	icmp	10	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInTimestampReps	icmp	11	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInAddrMasks	icmp	12	OBJECT-TYPE	deprecated	read-only	Counter32
icmpInAddrMaskReps	icmp	13	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutMsgs	icmp	14	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutErrors	icmp	15	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutDestUnreachs	icmp	16	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutTimeExcds	icmp	17	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutParmProbs	icmp	18	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutSrcQuenchs	icmp	19	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutRedirects	icmp	20	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutEchos	icmp	21	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutEchoReps	icmp	22	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutTimestamps	icmp	23	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutTimestampReps	icmp	24	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutAddrMasks	icmp	25	OBJECT-TYPE	deprecated	read-only	Counter32
icmpOutAddrMaskReps	icmp	26	OBJECT-TYPE	deprecated	read-only	Counter32
ipMIBCompliance	ipMIBCompliances	1	MODULE-COMPLIANCE	deprecated
ipGroup	ipMIBGroups	1	OBJECT-GROUP	deprecated			{"objects":["ipForwarding","ipDefaultTTL",
 "ipInReceives","ipInHdrErrors","ipInAddrErrors","ipForwDatagrams","ipInUnknownProtos",
 "ipInDiscards","ipInDelivers","ipOutRequests","ipOutDiscards","ipOutNoRoutes","ipReasmTimeout",
 "ipReasmReqds","ipReasmOKs","ipReasmFails","ipFragOKs","ipFragFails","ipFragCreates","ipAdEntAddr",
 "ipAdEntIfIndex","ipAdEntNetMask","ipAdEntBcastAddr","ipAdEntReasmMaxSize","ipNetToMediaIfIndex",
 "ipNetToMediaPhysAddress","ipNetToMediaNetAddress","ipNetToMediaType","ipRoutingDiscards"]}
icmpGroup	ipMIBGroups	2	OBJECT-GROUP	deprecated			{"objects":["icmpInMsgs","icmpInErrors",
 "icmpInDestUnreachs","icmpInTimeExcds","icmpInParmProbs","icmpInSrcQuenchs","icmpInRedirects",
 "icmpInEchos","icmpInEchoReps","icmpInTimestamps","icmpInTimestampReps","icmpInAddrMasks",
 "icmpInAddrMaskReps","icmpOutMsgs","icmpOutErrors","icmpOutDestUnreachs","icmpOutTimeExcds",
 "icmpOutParmProbs","icmpOutSrcQuenchs","icmpOutRedirects","icmpOutEchos","icmpOutEchoReps",
 "icmpOutTimestamps","icmpOutTimestampReps","icmpOutAddrMasks","icmpOutAddrMaskReps"]}

IpAddressOriginTC	1	INTEGER	{"labels":["other",1,"manual",2,"dhcp",4,"linklayer",5,"random",6]}
IpAddressStatusTC	1	INTEGER	{"labels":["preferred",1,"deprecated",2,"invalid",3,"inaccessible",4,
 "unknown",5,"tentative",6,"duplicate",7,"optimistic",8]}
IpAddressPrefixOriginTC	1	INTEGER	{"labels":["other",1,"manual",2,"wellknown",3,"dhcp",4,"routeradv",5]}
Ipv6AddressIfIdentifierTC	1	OCTET STRING	{"ranges":[0,8],"hint":"2x:"}

SNMPv2-SMI	["mib-2","zeroDotZero"]
SNMPv2-TC	["PhysAddress","TruthValue","TimeStamp","RowPointer","TestAndIncr","RowStatus",
 "StorageType"]
INET-ADDRESS-MIB	["InetAddress","InetAddressType","InetAddressPrefixLength","InetVersion",
 "InetZoneIndex"]
IF-MIB	["InterfaceIndex"]`,
},
{
name: "IPV6-FLOW-LABEL-MIB",
revision: "2003-08-28T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 37,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[103,0],"oid":".1.3.6.1.2.1"},
],
body: `
ipv6FlowLabelMIB	^mib-2	103	MODULE-IDENTITY

IPv6FlowLabel	1	Integer32	{"ranges":[0,1048575],"hint":"d"}
IPv6FlowLabelOrAny	1	Integer32	{"ranges":[-1,-1,0,1048575],"hint":"d"}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "IPV6-ICMP-MIB",
revision: "2017-02-22T00:00Z",
imports: ["SNMPv2-SMI","IPV6-MIB"],
mentions: [],
anonymousCount: 0,
rank: 40,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[56,0],"oid":".1.3.6.1.2.1"},
],
body: `
ipv6IcmpMIB	^mib-2	56	MODULE-IDENTITY
ipv6IcmpMIBObjects	ipv6IcmpMIB	1
ipv6IfIcmpTable	ipv6IcmpMIBObjects	1	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6IfIcmpEntry	ipv6IfIcmpTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6IfIcmpEntry	{"augments":"ipv6IfEntry"}
ipv6IfIcmpInMsgs	ipv6IfIcmpEntry	1	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInErrors	ipv6IfIcmpEntry	2	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInDestUnreachs	ipv6IfIcmpEntry	3	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInAdminProhibs	ipv6IfIcmpEntry	4	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInTimeExcds	ipv6IfIcmpEntry	5	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInParmProblems	ipv6IfIcmpEntry	6	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInPktTooBigs	ipv6IfIcmpEntry	7	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInEchos	ipv6IfIcmpEntry	8	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInEchoReplies	ipv6IfIcmpEntry	9	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInRouterSolicits	ipv6IfIcmpEntry	10	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInRouterAdvertisements	ipv6IfIcmpEntry	11	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInNeighborSolicits	ipv6IfIcmpEntry	12	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInNeighborAdvertisements	ipv6IfIcmpEntry	13	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInRedirects	ipv6IfIcmpEntry	14	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInGroupMembQueries	ipv6IfIcmpEntry	15	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInGroupMembResponses	ipv6IfIcmpEntry	16	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpInGroupMembReductions	ipv6IfIcmpEntry	17	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutMsgs	ipv6IfIcmpEntry	18	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutErrors	ipv6IfIcmpEntry	19	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutDestUnreachs	ipv6IfIcmpEntry	20	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutAdminProhibs	ipv6IfIcmpEntry	21	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutTimeExcds	ipv6IfIcmpEntry	22	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutParmProblems	ipv6IfIcmpEntry	23	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutPktTooBigs	ipv6IfIcmpEntry	24	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutEchos	ipv6IfIcmpEntry	25	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutEchoReplies	ipv6IfIcmpEntry	26	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutRouterSolicits	ipv6IfIcmpEntry	27	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutRouterAdvertisements	ipv6IfIcmpEntry	28	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutNeighborSolicits	ipv6IfIcmpEntry	29	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutNeighborAdvertisements	ipv6IfIcmpEntry	30	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutRedirects	ipv6IfIcmpEntry	31	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutGroupMembQueries	ipv6IfIcmpEntry	32	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutGroupMembResponses	ipv6IfIcmpEntry	33	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfIcmpOutGroupMembReductions	ipv6IfIcmpEntry	34	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IcmpConformance	ipv6IcmpMIB	2
ipv6IcmpCompliances	ipv6IcmpConformance	1
ipv6IcmpGroups	ipv6IcmpConformance	2
ipv6IcmpCompliance	ipv6IcmpCompliances	1	MODULE-COMPLIANCE	obsolete
ipv6IcmpGroup	ipv6IcmpGroups	1	OBJECT-GROUP	obsolete			{"objects":["ipv6IfIcmpInMsgs",
 "ipv6IfIcmpInErrors","ipv6IfIcmpInDestUnreachs","ipv6IfIcmpInAdminProhibs","ipv6IfIcmpInTimeExcds",
 "ipv6IfIcmpInParmProblems","ipv6IfIcmpInPktTooBigs","ipv6IfIcmpInEchos","ipv6IfIcmpInEchoReplies",
 "ipv6IfIcmpInRouterSolicits","ipv6IfIcmpInRouterAdvertisements","ipv6IfIcmpInNeighborSolicits",
 "ipv6IfIcmpInNeighborAdvertisements","ipv6IfIcmpInRedirects","ipv6IfIcmpInGroupMembQueries",
 "ipv6IfIcmpInGroupMembResponses","ipv6IfIcmpInGroupMembReductions","ipv6IfIcmpOutMsgs",
 "ipv6IfIcmpOutErrors","ipv6IfIcmpOutDestUnreachs","ipv6IfIcmpOutAdminProhibs",
 "ipv6IfIcmpOutTimeExcds","ipv6IfIcmpOutParmProblems","ipv6IfIcmpOutPktTooBigs","ipv6IfIcmpOutEchos",
 "ipv6IfIcmpOutEchoReplies","ipv6IfIcmpOutRouterSolicits","ipv6IfIcmpOutRouterAdvertisements",
 "ipv6IfIcmpOutNeighborSolicits","ipv6IfIcmpOutNeighborAdvertisements","ipv6IfIcmpOutRedirects",
 "ipv6IfIcmpOutGroupMembQueries","ipv6IfIcmpOutGroupMembResponses",
 "ipv6IfIcmpOutGroupMembReductions"]}


SNMPv2-SMI	["mib-2"]
IPV6-MIB	["ipv6IfEntry"]`,
},
{
name: "IPV6-MIB",
revision: "2017-02-22T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IPV6-TC"],
mentions: [],
anonymousCount: 0,
rank: 39,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[55,0],"oid":".1.3.6.1.2.1"},
],
body: `
ipv6MIB	^mib-2	55	MODULE-IDENTITY
ipv6MIBObjects	ipv6MIB	1
ipv6Forwarding	ipv6MIBObjects	1	OBJECT-TYPE	obsolete	read-write	INTEGER	{"labels":["forwarding",1,
 "notForwarding",2]}
ipv6DefaultHopLimit	ipv6MIBObjects	2	OBJECT-TYPE	obsolete	read-write	INTEGER	{"ranges":[0,255],
 "defaultValue":"64"}
ipv6Interfaces	ipv6MIBObjects	3	OBJECT-TYPE	obsolete	read-only	Unsigned32
ipv6IfTableLastChange	ipv6MIBObjects	4	OBJECT-TYPE	obsolete	read-only	TimeStamp
ipv6IfTable	ipv6MIBObjects	5	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6IfEntry	ipv6IfTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6IfEntry	{"index":["ipv6IfIndex"]}
ipv6IfIndex	ipv6IfEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6IfIndex
ipv6IfDescr	ipv6IfEntry	2	OBJECT-TYPE	obsolete	read-write	DisplayString
ipv6IfLowerLayer	ipv6IfEntry	3	OBJECT-TYPE	obsolete	read-only	VariablePointer
ipv6IfEffectiveMtu	ipv6IfEntry	4	OBJECT-TYPE	obsolete	read-only	Unsigned32	{"units":"octets"}
ipv6IfReasmMaxSize	ipv6IfEntry	5	OBJECT-TYPE	obsolete	read-only	Unsigned32	{"ranges":[0,65535],
 "units":"octets"}
ipv6IfIdentifier	ipv6IfEntry	6	OBJECT-TYPE	obsolete	read-write	Ipv6AddressIfIdentifier
ipv6IfIdentifierLength	ipv6IfEntry	7	OBJECT-TYPE	obsolete	read-write	INTEGER	{"ranges":[0,64],
 "units":"bits"}
ipv6IfPhysicalAddress	ipv6IfEntry	8	OBJECT-TYPE	obsolete	read-only	PhysAddress
ipv6IfAdminStatus	ipv6IfEntry	9	OBJECT-TYPE	obsolete	read-write	INTEGER	{"labels":["up",1,"down",2]}
ipv6IfOperStatus	ipv6IfEntry	10	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["up",1,"down",2,
 "noIfIdentifier",3,"unknown",4,"notPresent",5]}
ipv6IfLastChange	ipv6IfEntry	11	OBJECT-TYPE	obsolete	read-only	TimeStamp
ipv6IfStatsTable	ipv6MIBObjects	6	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6IfStatsEntry	ipv6IfStatsTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6IfStatsEntry	{"augments":"ipv6IfEntry"}
ipv6IfStatsInReceives	ipv6IfStatsEntry	1	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInHdrErrors	ipv6IfStatsEntry	2	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInTooBigErrors	ipv6IfStatsEntry	3	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInNoRoutes	ipv6IfStatsEntry	4	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInAddrErrors	ipv6IfStatsEntry	5	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInUnknownProtos	ipv6IfStatsEntry	6	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInTruncatedPkts	ipv6IfStatsEntry	7	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInDiscards	ipv6IfStatsEntry	8	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInDelivers	ipv6IfStatsEntry	9	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutForwDatagrams	ipv6IfStatsEntry	10	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutRequests	ipv6IfStatsEntry	11	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutDiscards	ipv6IfStatsEntry	12	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutFragOKs	ipv6IfStatsEntry	13	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutFragFails	ipv6IfStatsEntry	14	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutFragCreates	ipv6IfStatsEntry	15	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsReasmReqds	ipv6IfStatsEntry	16	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsReasmOKs	ipv6IfStatsEntry	17	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsReasmFails	ipv6IfStatsEntry	18	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsInMcastPkts	ipv6IfStatsEntry	19	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6IfStatsOutMcastPkts	ipv6IfStatsEntry	20	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6AddrPrefixTable	ipv6MIBObjects	7	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6AddrPrefixEntry	ipv6AddrPrefixTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6AddrPrefixEntry	{"index":["ipv6IfIndex",
 "ipv6AddrPrefix","ipv6AddrPrefixLength"]}
ipv6AddrPrefix	ipv6AddrPrefixEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6AddressPrefix
ipv6AddrPrefixLength	ipv6AddrPrefixEntry	2	OBJECT-TYPE	obsolete	not-accessible	INTEGER	{"ranges":[0,128],
 "units":"bits"}
ipv6AddrPrefixOnLinkFlag	ipv6AddrPrefixEntry	3	OBJECT-TYPE	obsolete	read-only	TruthValue
ipv6AddrPrefixAutonomousFlag	ipv6AddrPrefixEntry	4	OBJECT-TYPE	obsolete	read-only	TruthValue
ipv6AddrPrefixAdvPreferredLifetime	ipv6AddrPrefixEntry	5	OBJECT-TYPE	obsolete	read-only	Unsigned32	{"units":"seconds"}
ipv6AddrPrefixAdvValidLifetime	ipv6AddrPrefixEntry	6	OBJECT-TYPE	obsolete	read-only	Unsigned32	{"units":"seconds"}
ipv6AddrTable	ipv6MIBObjects	8	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6AddrEntry	ipv6AddrTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6AddrEntry	{"index":["ipv6IfIndex",
 "ipv6AddrAddress"]}
ipv6AddrAddress	ipv6AddrEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6Address
ipv6AddrPfxLength	ipv6AddrEntry	2	OBJECT-TYPE	obsolete	read-only	INTEGER	{"ranges":[0,128],"units":"bits"}
ipv6AddrType	ipv6AddrEntry	3	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["stateless",1,
 "stateful",2,"unknown",3]}
ipv6AddrAnycastFlag	ipv6AddrEntry	4	OBJECT-TYPE	obsolete	read-only	TruthValue
ipv6AddrStatus	ipv6AddrEntry	5	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["preferred",1,
 "deprecated",2,"invalid",3,"inaccessible",4,"unknown",5]}
ipv6RouteNumber	ipv6MIBObjects	9	OBJECT-TYPE	obsolete	read-only	Gauge32
ipv6DiscardedRoutes	ipv6MIBObjects	10	OBJECT-TYPE	obsolete	read-only	Counter32
ipv6RouteTable	ipv6MIBObjects	11	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6RouteEntry	ipv6RouteTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6RouteEntry	{"index":["ipv6RouteDest",
 "ipv6RoutePfxLength","ipv6RouteIndex"]}
ipv6RouteDest	ipv6RouteEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6Address
ipv6RoutePfxLength	ipv6RouteEntry	2	OBJECT-TYPE	obsolete	not-accessible	INTEGER	{"ranges":[0,128],
 "units":"bits"}
ipv6RouteIndex	ipv6RouteEntry	3	OBJECT-TYPE	obsolete	not-accessible	Unsigned32
ipv6RouteIfIndex	ipv6RouteEntry	4	OBJECT-TYPE	obsolete	read-only	Ipv6IfIndexOrZero
ipv6RouteNextHop	ipv6RouteEntry	5	OBJECT-TYPE	obsolete	read-only	Ipv6Address
ipv6RouteType	ipv6RouteEntry	6	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["other",1,"discard",2,
 "local",3,"remote",4]}
ipv6RouteProtocol	ipv6RouteEntry	7	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["other",1,
 "local",2,"netmgmt",3,"ndisc",4,"rip",5,"ospf",6,"bgp",7,"idrp",8,"igrp",9]}
ipv6RoutePolicy	ipv6RouteEntry	8	OBJECT-TYPE	obsolete	read-only	Integer32
ipv6RouteAge	ipv6RouteEntry	9	OBJECT-TYPE	obsolete	read-only	Unsigned32	{"units":"seconds"}
ipv6RouteNextHopRDI	ipv6RouteEntry	10	OBJECT-TYPE	obsolete	read-only	Unsigned32
ipv6RouteMetric	ipv6RouteEntry	11	OBJECT-TYPE	obsolete	read-only	Unsigned32
ipv6RouteWeight	ipv6RouteEntry	12	OBJECT-TYPE	obsolete	read-only	Unsigned32
ipv6RouteInfo	ipv6RouteEntry	13	OBJECT-TYPE	obsolete	read-only	RowPointer
ipv6RouteValid	ipv6RouteEntry	14	OBJECT-TYPE	obsolete	read-write	TruthValue	{"defaultValue":"true"}
ipv6NetToMediaTable	ipv6MIBObjects	12	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6NetToMediaEntry	ipv6NetToMediaTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6NetToMediaEntry	{"index":["ipv6IfIndex",
 "ipv6NetToMediaNetAddress"]}
ipv6NetToMediaNetAddress	ipv6NetToMediaEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6Address
ipv6NetToMediaPhysAddress	ipv6NetToMediaEntry	2	OBJECT-TYPE	obsolete	read-only	PhysAddress
ipv6NetToMediaType	ipv6NetToMediaEntry	3	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["other",1,
 "dynamic",2,"static",3,"local",4]}
ipv6IfNetToMediaState	ipv6NetToMediaEntry	4	OBJECT-TYPE	obsolete	read-only	INTEGER	{"labels":["reachable",1,
 "stale",2,"delay",3,"probe",4,"invalid",5,"unknown",6]}
ipv6IfNetToMediaLastUpdated	ipv6NetToMediaEntry	5	OBJECT-TYPE	obsolete	read-only	TimeStamp
ipv6NetToMediaValid	ipv6NetToMediaEntry	6	OBJECT-TYPE	obsolete	read-write	TruthValue	{"defaultValue":"true"}
ipv6Notifications	ipv6MIB	2
ipv6NotificationPrefix	ipv6Notifications	0
ipv6IfStateChange	ipv6NotificationPrefix	1	NOTIFICATION-TYPE	obsolete			{"objects":["ipv6IfDescr",
 "ipv6IfOperStatus"]}
ipv6Conformance	ipv6MIB	3
ipv6Compliances	ipv6Conformance	1
ipv6Groups	ipv6Conformance	2
ipv6Compliance	ipv6Compliances	1	MODULE-COMPLIANCE	obsolete
ipv6GeneralGroup	ipv6Groups	1	OBJECT-GROUP	obsolete			{"objects":["ipv6Forwarding",
 "ipv6DefaultHopLimit","ipv6Interfaces","ipv6IfTableLastChange","ipv6IfDescr","ipv6IfLowerLayer",
 "ipv6IfEffectiveMtu","ipv6IfReasmMaxSize","ipv6IfIdentifier","ipv6IfIdentifierLength",
 "ipv6IfPhysicalAddress","ipv6IfAdminStatus","ipv6IfOperStatus","ipv6IfLastChange",
 "ipv6IfStatsInReceives","ipv6IfStatsInHdrErrors","ipv6IfStatsInTooBigErrors",
 "ipv6IfStatsInNoRoutes","ipv6IfStatsInAddrErrors","ipv6IfStatsInUnknownProtos",
 "ipv6IfStatsInTruncatedPkts","ipv6IfStatsInDiscards","ipv6IfStatsInDelivers",
 "ipv6IfStatsOutForwDatagrams","ipv6IfStatsOutRequests","ipv6IfStatsOutDiscards",
 "ipv6IfStatsOutFragOKs","ipv6IfStatsOutFragFails","ipv6IfStatsOutFragCreates",
 "ipv6IfStatsReasmReqds","ipv6IfStatsReasmOKs","ipv6IfStatsReasmFails","ipv6IfStatsInMcastPkts",
 "ipv6IfStatsOutMcastPkts","ipv6AddrPrefixOnLinkFlag","ipv6AddrPrefixAutonomousFlag",
 "ipv6AddrPrefixAdvPreferredLifetime","ipv6AddrPrefixAdvValidLifetime","ipv6AddrPfxLength",
 "ipv6AddrType","ipv6AddrAnycastFlag","ipv6AddrStatus","ipv6RouteNumber","ipv6DiscardedRoutes",
 "ipv6RouteIfIndex","ipv6RouteNextHop","ipv6RouteType","ipv6RouteProtocol","ipv6RoutePolicy",
 "ipv6RouteAge","ipv6RouteNextHopRDI","ipv6RouteMetric","ipv6RouteWeight","ipv6RouteInfo",
 "ipv6RouteValid","ipv6NetToMediaPhysAddress","ipv6NetToMediaType","ipv6IfNetToMediaState",
 "ipv6IfNetToMediaLastUpdated","ipv6NetToMediaValid"]}
ipv6NotificationGroup	ipv6Groups	2	NOTIFICATION-GROUP	obsolete			{"objects":["ipv6IfStateChange"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["DisplayString","PhysAddress","TruthValue","TimeStamp","VariablePointer","RowPointer"]
IPV6-TC	["Ipv6IfIndex","Ipv6Address","Ipv6AddressPrefix","Ipv6AddressIfIdentifier",
 "Ipv6IfIndexOrZero"]`,
},
{
name: "IPV6-TC",
imports: [],
mentions: [],
anonymousCount: 0,
rank: 38,
firstAnonymous: 0,
anchors: [
],
body: `

Ipv6Address	0	OCTET STRING	{"ranges":[16,16],"hint":"2x:"}
Ipv6AddressPrefix	0	OCTET STRING	{"ranges":[0,16],"hint":"2x:"}
Ipv6AddressIfIdentifier	0	OCTET STRING	{"ranges":[0,8],"hint":"2x:"}
Ipv6IfIndex	0	Integer32	{"ranges":[1,2147483647],"hint":"d"}
Ipv6IfIndexOrZero	0	Integer32	{"ranges":[0,2147483647],"hint":"d"}
`,
},
{
name: "IPV6-TCP-MIB",
revision: "2017-02-22T00:00Z",
imports: ["SNMPv2-SMI","IPV6-TC"],
mentions: [],
anonymousCount: 0,
rank: 41,
firstAnonymous: 0,
anchors: [
  {"name":"experimental","from":"SNMPv2-SMI","children":[86,0],"oid":".1.3.6.1.3"},
  {"name":"mib-2","from":"SNMPv2-SMI","children":[6,1],"oid":".1.3.6.1.2.1"},
],
body: `
ipv6TcpMIB	^experimental	86	MODULE-IDENTITY
tcp	^mib-2	6
ipv6TcpConnTable	tcp	16	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6TcpConnEntry	ipv6TcpConnTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6TcpConnEntry	{"index":["ipv6TcpConnLocalAddress",
 "ipv6TcpConnLocalPort","ipv6TcpConnRemAddress","ipv6TcpConnRemPort","ipv6TcpConnIfIndex"]}
ipv6TcpConnLocalAddress	ipv6TcpConnEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6Address
ipv6TcpConnLocalPort	ipv6TcpConnEntry	2	OBJECT-TYPE	obsolete	not-accessible	INTEGER	{"ranges":[0,65535]}
ipv6TcpConnRemAddress	ipv6TcpConnEntry	3	OBJECT-TYPE	obsolete	not-accessible	Ipv6Address
ipv6TcpConnRemPort	ipv6TcpConnEntry	4	OBJECT-TYPE	obsolete	not-accessible	INTEGER	{"ranges":[0,65535]}
ipv6TcpConnIfIndex	ipv6TcpConnEntry	5	OBJECT-TYPE	obsolete	not-accessible	Ipv6IfIndexOrZero
ipv6TcpConnState	ipv6TcpConnEntry	6	OBJECT-TYPE	obsolete	read-write	INTEGER	{"labels":["closed",1,
 "listen",2,"synSent",3,"synReceived",4,"established",5,"finWait1",6,"finWait2",7,"closeWait",8,
 "lastAck",9,"closing",10,"timeWait",11,"deleteTCB",12]}
ipv6TcpConformance	ipv6TcpMIB	2
ipv6TcpCompliances	ipv6TcpConformance	1
ipv6TcpGroups	ipv6TcpConformance	2
ipv6TcpCompliance	ipv6TcpCompliances	1	MODULE-COMPLIANCE	obsolete
ipv6TcpGroup	ipv6TcpGroups	1	OBJECT-GROUP	obsolete			{"objects":["ipv6TcpConnState"]}


SNMPv2-SMI	["mib-2","experimental"]
IPV6-TC	["Ipv6Address","Ipv6IfIndexOrZero"]`,
},
{
name: "IPV6-UDP-MIB",
revision: "2017-02-22T00:00Z",
imports: ["SNMPv2-SMI","IPV6-TC"],
mentions: [],
anonymousCount: 0,
rank: 42,
firstAnonymous: 0,
anchors: [
  {"name":"experimental","from":"SNMPv2-SMI","children":[87,0],"oid":".1.3.6.1.3"},
  {"name":"mib-2","from":"SNMPv2-SMI","children":[7,1],"oid":".1.3.6.1.2.1"},
],
body: `
ipv6UdpMIB	^experimental	87	MODULE-IDENTITY
udp	^mib-2	7
ipv6UdpTable	udp	6	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ipv6UdpEntry	ipv6UdpTable	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6UdpEntry	{"index":["ipv6UdpLocalAddress",
 "ipv6UdpLocalPort","ipv6UdpIfIndex"]}
ipv6UdpLocalAddress	ipv6UdpEntry	1	OBJECT-TYPE	obsolete	not-accessible	Ipv6Address
ipv6UdpLocalPort	ipv6UdpEntry	2	OBJECT-TYPE	obsolete	not-accessible	INTEGER	{"ranges":[0,65535]}
ipv6UdpIfIndex	ipv6UdpEntry	3	OBJECT-TYPE	obsolete	read-only	Ipv6IfIndexOrZero
ipv6UdpConformance	ipv6UdpMIB	2
ipv6UdpCompliances	ipv6UdpConformance	1
ipv6UdpGroups	ipv6UdpConformance	2
ipv6UdpCompliance	ipv6UdpCompliances	1	MODULE-COMPLIANCE	obsolete
ipv6UdpGroup	ipv6UdpGroups	1	OBJECT-GROUP	obsolete			{"objects":["ipv6UdpIfIndex"]}


SNMPv2-SMI	["mib-2","experimental"]
IPV6-TC	["Ipv6Address","Ipv6IfIndexOrZero"]`,
},
{
name: "LLDP-MIB",
revision: "2005-05-06T00:00Z",
imports: ["SNMPv2-TC","SNMP-FRAMEWORK-MIB","RMON2-MIB","IANA-ADDRESS-FAMILY-NUMBERS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 46,
firstAnonymous: 0,
anchors: [
  {"name":"iso","from":"","children":[0,0],"oid":".1"},
],
body: `
std	^iso	0
iso8802	std	8802
ieee802dot1	iso8802	1
ieee802dot1mibs	ieee802dot1	1
lldpMIB	ieee802dot1mibs	2	MODULE-IDENTITY
lldpNotifications	lldpMIB	0
lldpObjects	lldpMIB	1
lldpConformance	lldpMIB	2
lldpConfiguration	lldpObjects	1
lldpStatistics	lldpObjects	2
lldpLocalSystemData	lldpObjects	3
lldpRemoteSystemsData	lldpObjects	4
lldpExtensions	lldpObjects	5
lldpMessageTxInterval	lldpConfiguration	1	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[5,32768],
 "units":"seconds","defaultValue":"30"}
lldpMessageTxHoldMultiplier	lldpConfiguration	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[2,10],
 "defaultValue":"4"}
lldpReinitDelay	lldpConfiguration	3	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,10],
 "units":"seconds","defaultValue":"2"}
lldpTxDelay	lldpConfiguration	4	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,8192],"units":"seconds",
 "defaultValue":"2"}
lldpNotificationInterval	lldpConfiguration	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[5,3600],
 "units":"seconds","defaultValue":"5"}
lldpPortConfigTable	lldpConfiguration	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpPortConfigEntry	lldpPortConfigTable	1	OBJECT-TYPE	current	not-accessible	LldpPortConfigEntry	{"index":["lldpPortConfigPortNum"]}
lldpPortConfigPortNum	lldpPortConfigEntry	1	OBJECT-TYPE	current	not-accessible	LldpPortNumber
lldpPortConfigAdminStatus	lldpPortConfigEntry	2	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["txOnly",1,
 "rxOnly",2,"txAndRx",3,"disabled",4],"defaultValue":"txAndRx"}
lldpPortConfigNotificationEnable	lldpPortConfigEntry	3	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
lldpPortConfigTLVsTxEnable	lldpPortConfigEntry	4	OBJECT-TYPE	current	read-write	BITS	{"labels":["portDesc",0,
 "sysName",1,"sysDesc",2,"sysCap",3],"defaultValue":"{ }"}
lldpConfigManAddrTable	lldpConfiguration	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpConfigManAddrEntry	lldpConfigManAddrTable	1	OBJECT-TYPE	current	not-accessible	LldpConfigManAddrEntry	{"augments":"lldpLocManAddrEntry"}
lldpConfigManAddrPortsTxEnable	lldpConfigManAddrEntry	1	OBJECT-TYPE	current	read-write	LldpPortList	{"defaultValue":"''H"}
lldpStatsRemTablesLastChangeTime	lldpStatistics	1	OBJECT-TYPE	current	read-only	TimeStamp
lldpStatsRemTablesInserts	lldpStatistics	2	OBJECT-TYPE	current	read-only	ZeroBasedCounter32	{"units":"table entries"}
lldpStatsRemTablesDeletes	lldpStatistics	3	OBJECT-TYPE	current	read-only	ZeroBasedCounter32	{"units":"table entries"}
lldpStatsRemTablesDrops	lldpStatistics	4	OBJECT-TYPE	current	read-only	ZeroBasedCounter32	{"units":"table entries"}
lldpStatsRemTablesAgeouts	lldpStatistics	5	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
lldpStatsTxPortTable	lldpStatistics	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpStatsTxPortEntry	lldpStatsTxPortTable	1	OBJECT-TYPE	current	not-accessible	LldpStatsTxPortEntry	{"index":["lldpStatsTxPortNum"]}
lldpStatsTxPortNum	lldpStatsTxPortEntry	1	OBJECT-TYPE	current	not-accessible	LldpPortNumber
lldpStatsTxPortFramesTotal	lldpStatsTxPortEntry	2	OBJECT-TYPE	current	read-only	Counter32
lldpStatsRxPortTable	lldpStatistics	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpStatsRxPortEntry	lldpStatsRxPortTable	1	OBJECT-TYPE	current	not-accessible	LldpRxStatsPortEntry	{"index":["lldpStatsRxPortNum"]}
lldpStatsRxPortNum	lldpStatsRxPortEntry	1	OBJECT-TYPE	current	not-accessible	LldpPortNumber
lldpStatsRxPortFramesDiscardedTotal	lldpStatsRxPortEntry	2	OBJECT-TYPE	current	read-only	Counter32
lldpStatsRxPortFramesErrors	lldpStatsRxPortEntry	3	OBJECT-TYPE	current	read-only	Counter32
lldpStatsRxPortFramesTotal	lldpStatsRxPortEntry	4	OBJECT-TYPE	current	read-only	Counter32
lldpStatsRxPortTLVsDiscardedTotal	lldpStatsRxPortEntry	5	OBJECT-TYPE	current	read-only	Counter32
lldpStatsRxPortTLVsUnrecognizedTotal	lldpStatsRxPortEntry	6	OBJECT-TYPE	current	read-only	Counter32
lldpStatsRxPortAgeoutsTotal	lldpStatsRxPortEntry	7	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
lldpLocChassisIdSubtype	lldpLocalSystemData	1	OBJECT-TYPE	current	read-only	LldpChassisIdSubtype
lldpLocChassisId	lldpLocalSystemData	2	OBJECT-TYPE	current	read-only	LldpChassisId
lldpLocSysName	lldpLocalSystemData	3	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,255]}
lldpLocSysDesc	lldpLocalSystemData	4	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,255]}
lldpLocSysCapSupported	lldpLocalSystemData	5	OBJECT-TYPE	current	read-only	LldpSystemCapabilitiesMap
lldpLocSysCapEnabled	lldpLocalSystemData	6	OBJECT-TYPE	current	read-only	LldpSystemCapabilitiesMap
lldpLocPortTable	lldpLocalSystemData	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpLocPortEntry	lldpLocPortTable	1	OBJECT-TYPE	current	not-accessible	LldpLocPortEntry	{"index":["lldpLocPortNum"]}
lldpLocPortNum	lldpLocPortEntry	1	OBJECT-TYPE	current	not-accessible	LldpPortNumber
lldpLocPortIdSubtype	lldpLocPortEntry	2	OBJECT-TYPE	current	read-only	LldpPortIdSubtype
lldpLocPortId	lldpLocPortEntry	3	OBJECT-TYPE	current	read-only	LldpPortId
lldpLocPortDesc	lldpLocPortEntry	4	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,255]}
lldpLocManAddrTable	lldpLocalSystemData	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpLocManAddrEntry	lldpLocManAddrTable	1	OBJECT-TYPE	current	not-accessible	LldpLocManAddrEntry	{"index":["lldpLocManAddrSubtype",
 "lldpLocManAddr"]}
lldpLocManAddrSubtype	lldpLocManAddrEntry	1	OBJECT-TYPE	current	not-accessible	AddressFamilyNumbers
lldpLocManAddr	lldpLocManAddrEntry	2	OBJECT-TYPE	current	not-accessible	LldpManAddress
lldpLocManAddrLen	lldpLocManAddrEntry	3	OBJECT-TYPE	current	read-only	Integer32
lldpLocManAddrIfSubtype	lldpLocManAddrEntry	4	OBJECT-TYPE	current	read-only	LldpManAddrIfSubtype
lldpLocManAddrIfId	lldpLocManAddrEntry	5	OBJECT-TYPE	current	read-only	Integer32
lldpLocManAddrOID	lldpLocManAddrEntry	6	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
lldpRemTable	lldpRemoteSystemsData	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpRemEntry	lldpRemTable	1	OBJECT-TYPE	current	not-accessible	LldpRemEntry	{"index":["lldpRemTimeMark",
 "lldpRemLocalPortNum","lldpRemIndex"]}
lldpRemTimeMark	lldpRemEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
lldpRemLocalPortNum	lldpRemEntry	2	OBJECT-TYPE	current	not-accessible	LldpPortNumber
lldpRemIndex	lldpRemEntry	3	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
lldpRemChassisIdSubtype	lldpRemEntry	4	OBJECT-TYPE	current	read-only	LldpChassisIdSubtype
lldpRemChassisId	lldpRemEntry	5	OBJECT-TYPE	current	read-only	LldpChassisId
lldpRemPortIdSubtype	lldpRemEntry	6	OBJECT-TYPE	current	read-only	LldpPortIdSubtype
lldpRemPortId	lldpRemEntry	7	OBJECT-TYPE	current	read-only	LldpPortId
lldpRemPortDesc	lldpRemEntry	8	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,255]}
lldpRemSysName	lldpRemEntry	9	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,255]}
lldpRemSysDesc	lldpRemEntry	10	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,255]}
lldpRemSysCapSupported	lldpRemEntry	11	OBJECT-TYPE	current	read-only	LldpSystemCapabilitiesMap
lldpRemSysCapEnabled	lldpRemEntry	12	OBJECT-TYPE	current	read-only	LldpSystemCapabilitiesMap
lldpRemManAddrTable	lldpRemoteSystemsData	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpRemManAddrEntry	lldpRemManAddrTable	1	OBJECT-TYPE	current	not-accessible	LldpRemManAddrEntry	{"index":["lldpRemTimeMark",
 "lldpRemLocalPortNum","lldpRemIndex","lldpRemManAddrSubtype","lldpRemManAddr"]}
lldpRemManAddrSubtype	lldpRemManAddrEntry	1	OBJECT-TYPE	current	not-accessible	AddressFamilyNumbers
lldpRemManAddr	lldpRemManAddrEntry	2	OBJECT-TYPE	current	not-accessible	LldpManAddress
lldpRemManAddrIfSubtype	lldpRemManAddrEntry	3	OBJECT-TYPE	current	read-only	LldpManAddrIfSubtype
lldpRemManAddrIfId	lldpRemManAddrEntry	4	OBJECT-TYPE	current	read-only	Integer32
lldpRemManAddrOID	lldpRemManAddrEntry	5	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
lldpRemUnknownTLVTable	lldpRemoteSystemsData	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpRemUnknownTLVEntry	lldpRemUnknownTLVTable	1	OBJECT-TYPE	current	not-accessible	LldpRemUnknownTLVEntry	{"index":["lldpRemTimeMark",
 "lldpRemLocalPortNum","lldpRemIndex","lldpRemUnknownTLVType"]}
lldpRemUnknownTLVType	lldpRemUnknownTLVEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[9,126]}
lldpRemUnknownTLVInfo	lldpRemUnknownTLVEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,511]}
lldpRemOrgDefInfoTable	lldpRemoteSystemsData	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lldpRemOrgDefInfoEntry	lldpRemOrgDefInfoTable	1	OBJECT-TYPE	current	not-accessible	LldpRemOrgDefInfoEntry	{"index":["lldpRemTimeMark",
 "lldpRemLocalPortNum","lldpRemIndex","lldpRemOrgDefInfoOUI","lldpRemOrgDefInfoSubtype",
 "lldpRemOrgDefInfoIndex"]}
lldpRemOrgDefInfoOUI	lldpRemOrgDefInfoEntry	1	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[3,3]}
lldpRemOrgDefInfoSubtype	lldpRemOrgDefInfoEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,255]}
lldpRemOrgDefInfoIndex	lldpRemOrgDefInfoEntry	3	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
lldpRemOrgDefInfo	lldpRemOrgDefInfoEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,507]}
lldpNotificationPrefix	lldpNotifications	0
lldpRemTablesChange	lldpNotificationPrefix	1	NOTIFICATION-TYPE	current			{"objects":["lldpStatsRemTablesInserts",
 "lldpStatsRemTablesDeletes","lldpStatsRemTablesDrops","lldpStatsRemTablesAgeouts"]}
lldpCompliances	lldpConformance	1
lldpGroups	lldpConformance	2
lldpCompliance	lldpCompliances	1	MODULE-COMPLIANCE	current
lldpConfigGroup	lldpGroups	1	OBJECT-GROUP	current			{"objects":["lldpPortConfigAdminStatus"]}
lldpConfigRxGroup	lldpGroups	2	OBJECT-GROUP	current			{"objects":["lldpNotificationInterval",
 "lldpPortConfigNotificationEnable"]}
lldpConfigTxGroup	lldpGroups	3	OBJECT-GROUP	current			{"objects":["lldpMessageTxInterval",
 "lldpMessageTxHoldMultiplier","lldpReinitDelay","lldpTxDelay","lldpPortConfigTLVsTxEnable",
 "lldpConfigManAddrPortsTxEnable"]}
lldpStatsRxGroup	lldpGroups	4	OBJECT-GROUP	current			{"objects":["lldpStatsRemTablesLastChangeTime",
 "lldpStatsRemTablesInserts","lldpStatsRemTablesDeletes","lldpStatsRemTablesDrops",
 "lldpStatsRemTablesAgeouts","lldpStatsRxPortFramesDiscardedTotal","lldpStatsRxPortFramesErrors",
 "lldpStatsRxPortFramesTotal","lldpStatsRxPortTLVsDiscardedTotal",
 "lldpStatsRxPortTLVsUnrecognizedTotal","lldpStatsRxPortAgeoutsTotal"]}
lldpStatsTxGroup	lldpGroups	5	OBJECT-GROUP	current			{"objects":["lldpStatsTxPortFramesTotal"]}
lldpLocSysGroup	lldpGroups	6	OBJECT-GROUP	current			{"objects":["lldpLocChassisIdSubtype",
 "lldpLocChassisId","lldpLocPortIdSubtype","lldpLocPortId","lldpLocPortDesc","lldpLocSysDesc",
 "lldpLocSysName","lldpLocSysCapSupported","lldpLocSysCapEnabled","lldpLocManAddrLen",
 "lldpLocManAddrIfSubtype","lldpLocManAddrIfId","lldpLocManAddrOID"]}
lldpRemSysGroup	lldpGroups	7	OBJECT-GROUP	current			{"objects":["lldpRemChassisIdSubtype",
 "lldpRemChassisId","lldpRemPortIdSubtype","lldpRemPortId","lldpRemPortDesc","lldpRemSysName",
 "lldpRemSysDesc","lldpRemSysCapSupported","lldpRemSysCapEnabled","lldpRemManAddrIfSubtype",
 "lldpRemManAddrIfId","lldpRemManAddrOID","lldpRemUnknownTLVInfo","lldpRemOrgDefInfo"]}
lldpNotificationsGroup	lldpGroups	8	NOTIFICATION-GROUP	current			{"objects":["lldpRemTablesChange"]}

LldpChassisIdSubtype	13	INTEGER	{"labels":["chassisComponent",1,"interfaceAlias",2,"portComponent",3,
 "macAddress",4,"networkAddress",5,"interfaceName",6,"local",7]}
LldpChassisId	13	OCTET STRING	{"ranges":[1,255]}
LldpPortIdSubtype	13	INTEGER	{"labels":["interfaceAlias",1,"portComponent",2,"macAddress",3,
 "networkAddress",4,"interfaceName",5,"agentCircuitId",6,"local",7]}
LldpPortId	13	OCTET STRING	{"ranges":[1,255]}
LldpManAddrIfSubtype	13	INTEGER	{"labels":["unknown",1,"ifIndex",2,"systemPortNumber",3]}
LldpManAddress	13	OCTET STRING	{"ranges":[1,31]}
LldpSystemCapabilitiesMap	13	BITS	{"labels":["other",0,"repeater",1,"bridge",2,"wlanAccessPoint",3,
 "router",4,"telephone",5,"docsisCableDevice",6,"stationOnly",7]}
LldpPortNumber	13	Integer32	{"ranges":[1,4096],"hint":"d"}
LldpPortList	13	OCTET STRING	{"ranges":[0,512]}

SNMPv2-TC	["TimeStamp","TruthValue"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
RMON2-MIB	["TimeFilter","ZeroBasedCounter32"]
IANA-ADDRESS-FAMILY-NUMBERS-MIB	["AddressFamilyNumbers"]`,
},
{
name: "LM-SENSORS-MIB",
revision: "2000-11-05T00:00Z",
imports: ["SNMPv2-TC","UCD-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 48,
firstAnonymous: 0,
anchors: [
  {"name":"ucdExperimental","from":"UCD-SNMP-MIB","children":[16,1],"oid":".1.3.6.1.4.1.2021.13"},
],
body: `
lmSensorsMIB	lmSensors	1	MODULE-IDENTITY
lmSensors	^ucdExperimental	16
lmTempSensorsTable	lmSensors	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lmTempSensorsEntry	lmTempSensorsTable	1	OBJECT-TYPE	current	not-accessible	LMTempSensorsEntry	{"index":["lmTempSensorsIndex"]}
lmTempSensorsIndex	lmTempSensorsEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
lmTempSensorsDevice	lmTempSensorsEntry	2	OBJECT-TYPE	current	read-only	DisplayString
lmTempSensorsValue	lmTempSensorsEntry	3	OBJECT-TYPE	current	read-only	Gauge32
lmFanSensorsTable	lmSensors	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lmFanSensorsEntry	lmFanSensorsTable	1	OBJECT-TYPE	current	not-accessible	LMFanSensorsEntry	{"index":["lmFanSensorsIndex"]}
lmFanSensorsIndex	lmFanSensorsEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
lmFanSensorsDevice	lmFanSensorsEntry	2	OBJECT-TYPE	current	read-only	DisplayString
lmFanSensorsValue	lmFanSensorsEntry	3	OBJECT-TYPE	current	read-only	Gauge32
lmVoltSensorsTable	lmSensors	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lmVoltSensorsEntry	lmVoltSensorsTable	1	OBJECT-TYPE	current	not-accessible	LMVoltSensorsEntry	{"index":["lmVoltSensorsIndex"]}
lmVoltSensorsIndex	lmVoltSensorsEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
lmVoltSensorsDevice	lmVoltSensorsEntry	2	OBJECT-TYPE	current	read-only	DisplayString
lmVoltSensorsValue	lmVoltSensorsEntry	3	OBJECT-TYPE	current	read-only	Gauge32
lmMiscSensorsTable	lmSensors	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
lmMiscSensorsEntry	lmMiscSensorsTable	1	OBJECT-TYPE	current	not-accessible	LMMiscSensorsEntry	{"index":["lmMiscSensorsIndex"]}
lmMiscSensorsIndex	lmMiscSensorsEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
lmMiscSensorsDevice	lmMiscSensorsEntry	2	OBJECT-TYPE	current	read-only	DisplayString
lmMiscSensorsValue	lmMiscSensorsEntry	3	OBJECT-TYPE	current	read-only	Gauge32


SNMPv2-TC	["DisplayString"]
UCD-SNMP-MIB	["ucdExperimental"]`,
},
{
name: "MAU-MIB",
revision: "2007-04-21T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB","IANA-MAU-MIB"],
mentions: [],
anonymousCount: 0,
rank: 49,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[26,1],"oid":".1.3.6.1.2.1"},
],
body: `
mauMod	snmpDot3MauMgt	6	MODULE-IDENTITY
snmpDot3MauMgt	^mib-2	26
dot3RpMauBasicGroup	snmpDot3MauMgt	1
dot3IfMauBasicGroup	snmpDot3MauMgt	2
dot3BroadMauBasicGroup	snmpDot3MauMgt	3
dot3IfMauAutoNegGroup	snmpDot3MauMgt	5
rpMauTable	dot3RpMauBasicGroup	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
rpMauEntry	rpMauTable	1	OBJECT-TYPE	current	not-accessible	RpMauEntry	{"index":["rpMauGroupIndex",
 "rpMauPortIndex","rpMauIndex"]}
rpMauGroupIndex	rpMauEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
rpMauPortIndex	rpMauEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
rpMauIndex	rpMauEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
rpMauType	rpMauEntry	4	OBJECT-TYPE	current	read-only	AutonomousType
rpMauStatus	rpMauEntry	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["other",1,"unknown",2,
 "operational",3,"standby",4,"shutdown",5,"reset",6]}
rpMauMediaAvailable	rpMauEntry	6	OBJECT-TYPE	current	read-only	IANAifMauMediaAvailable
rpMauMediaAvailableStateExits	rpMauEntry	7	OBJECT-TYPE	current	read-only	Counter32
rpMauJabberState	rpMauEntry	8	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,"unknown",2,
 "noJabber",3,"jabbering",4]}
rpMauJabberingStateEnters	rpMauEntry	9	OBJECT-TYPE	current	read-only	Counter32
rpMauFalseCarriers	rpMauEntry	10	OBJECT-TYPE	current	read-only	Counter32
rpJackTable	dot3RpMauBasicGroup	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
rpJackEntry	rpJackTable	1	OBJECT-TYPE	current	not-accessible	RpJackEntry	{"index":["rpMauGroupIndex",
 "rpMauPortIndex","rpMauIndex","rpJackIndex"]}
rpJackIndex	rpJackEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
rpJackType	rpJackEntry	2	OBJECT-TYPE	current	read-only	IANAifJackType
ifMauTable	dot3IfMauBasicGroup	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifMauEntry	ifMauTable	1	OBJECT-TYPE	current	not-accessible	IfMauEntry	{"index":["ifMauIfIndex",
 "ifMauIndex"]}
ifMauIfIndex	ifMauEntry	1	OBJECT-TYPE	current	read-only	InterfaceIndex
ifMauIndex	ifMauEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
ifMauType	ifMauEntry	3	OBJECT-TYPE	current	read-only	AutonomousType
ifMauStatus	ifMauEntry	4	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["other",1,"unknown",2,
 "operational",3,"standby",4,"shutdown",5,"reset",6]}
ifMauMediaAvailable	ifMauEntry	5	OBJECT-TYPE	current	read-only	IANAifMauMediaAvailable
ifMauMediaAvailableStateExits	ifMauEntry	6	OBJECT-TYPE	current	read-only	Counter32
ifMauJabberState	ifMauEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,"unknown",2,
 "noJabber",3,"jabbering",4]}
ifMauJabberingStateEnters	ifMauEntry	8	OBJECT-TYPE	current	read-only	Counter32
ifMauFalseCarriers	ifMauEntry	9	OBJECT-TYPE	current	read-only	Counter32
ifMauTypeList	ifMauEntry	10	OBJECT-TYPE	deprecated	read-only	Integer32
ifMauDefaultType	ifMauEntry	11	OBJECT-TYPE	current	read-write	AutonomousType
ifMauAutoNegSupported	ifMauEntry	12	OBJECT-TYPE	current	read-only	TruthValue
ifMauTypeListBits	ifMauEntry	13	OBJECT-TYPE	current	read-only	IANAifMauTypeListBits
ifMauHCFalseCarriers	ifMauEntry	14	OBJECT-TYPE	current	read-only	Counter64
ifJackTable	dot3IfMauBasicGroup	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifJackEntry	ifJackTable	1	OBJECT-TYPE	current	not-accessible	IfJackEntry	{"index":["ifMauIfIndex",
 "ifMauIndex","ifJackIndex"]}
ifJackIndex	ifJackEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
ifJackType	ifJackEntry	2	OBJECT-TYPE	current	read-only	IANAifJackType
ifMauAutoNegTable	dot3IfMauAutoNegGroup	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ifMauAutoNegEntry	ifMauAutoNegTable	1	OBJECT-TYPE	current	not-accessible	IfMauAutoNegEntry	{"index":["ifMauIfIndex",
 "ifMauIndex"]}
ifMauAutoNegAdminStatus	ifMauAutoNegEntry	1	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["enabled",1,
 "disabled",2]}
ifMauAutoNegRemoteSignaling	ifMauAutoNegEntry	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["detected",1,
 "notdetected",2]}
ifMauAutoNegConfig	ifMauAutoNegEntry	4	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,
 "configuring",2,"complete",3,"disabled",4,"parallelDetectFail",5]}
ifMauAutoNegCapability	ifMauAutoNegEntry	5	OBJECT-TYPE	deprecated	read-only	Integer32
ifMauAutoNegCapAdvertised	ifMauAutoNegEntry	6	OBJECT-TYPE	deprecated	read-write	Integer32
ifMauAutoNegCapReceived	ifMauAutoNegEntry	7	OBJECT-TYPE	deprecated	read-only	Integer32
ifMauAutoNegRestart	ifMauAutoNegEntry	8	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["restart",1,
 "norestart",2]}
ifMauAutoNegCapabilityBits	ifMauAutoNegEntry	9	OBJECT-TYPE	current	read-only	IANAifMauAutoNegCapBits
ifMauAutoNegCapAdvertisedBits	ifMauAutoNegEntry	10	OBJECT-TYPE	current	read-write	IANAifMauAutoNegCapBits
ifMauAutoNegCapReceivedBits	ifMauAutoNegEntry	11	OBJECT-TYPE	current	read-only	IANAifMauAutoNegCapBits
ifMauAutoNegRemoteFaultAdvertised	ifMauAutoNegEntry	12	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["noError",1,
 "offline",2,"linkFailure",3,"autoNegError",4]}
ifMauAutoNegRemoteFaultReceived	ifMauAutoNegEntry	13	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["noError",1,
 "offline",2,"linkFailure",3,"autoNegError",4]}
broadMauBasicTable	dot3BroadMauBasicGroup	1	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
broadMauBasicEntry	broadMauBasicTable	1	OBJECT-TYPE	deprecated	not-accessible	BroadMauBasicEntry	{"index":["broadMauIfIndex",
 "broadMauIndex"]}
broadMauIfIndex	broadMauBasicEntry	1	OBJECT-TYPE	deprecated	read-only	InterfaceIndex
broadMauIndex	broadMauBasicEntry	2	OBJECT-TYPE	deprecated	read-only	Integer32	{"ranges":[1,2147483647]}
broadMauXmtRcvSplitType	broadMauBasicEntry	3	OBJECT-TYPE	deprecated	read-only	INTEGER	{"labels":["other",1,
 "single",2,"dual",3]}
broadMauXmtCarrierFreq	broadMauBasicEntry	4	OBJECT-TYPE	deprecated	read-only	Integer32
broadMauTranslationFreq	broadMauBasicEntry	5	OBJECT-TYPE	deprecated	read-only	Integer32
snmpDot3MauTraps	snmpDot3MauMgt	0
rpMauJabberTrap	snmpDot3MauTraps	1	NOTIFICATION-TYPE	current			{"objects":["rpMauJabberState"]}
ifMauJabberTrap	snmpDot3MauTraps	2	NOTIFICATION-TYPE	current			{"objects":["ifMauJabberState"]}
mauModConf	mauMod	1
mauModCompls	mauModConf	1
mauModObjGrps	mauModConf	2
mauModNotGrps	mauModConf	3
mauRpGrpBasic	mauModObjGrps	1	OBJECT-GROUP	current			{"objects":["rpMauGroupIndex","rpMauPortIndex",
 "rpMauIndex","rpMauType","rpMauStatus","rpMauMediaAvailable","rpMauMediaAvailableStateExits",
 "rpMauJabberState","rpMauJabberingStateEnters"]}
mauRpGrp100Mbs	mauModObjGrps	2	OBJECT-GROUP	current			{"objects":["rpMauFalseCarriers"]}
mauRpGrpJack	mauModObjGrps	3	OBJECT-GROUP	current			{"objects":["rpJackType"]}
mauIfGrpBasic	mauModObjGrps	4	OBJECT-GROUP	current			{"objects":["ifMauIfIndex","ifMauIndex",
 "ifMauType","ifMauStatus","ifMauMediaAvailable","ifMauMediaAvailableStateExits","ifMauJabberState",
 "ifMauJabberingStateEnters"]}
mauIfGrp100Mbs	mauModObjGrps	5	OBJECT-GROUP	deprecated			{"objects":["ifMauFalseCarriers",
 "ifMauTypeList","ifMauDefaultType","ifMauAutoNegSupported"]}
mauIfGrpJack	mauModObjGrps	6	OBJECT-GROUP	current			{"objects":["ifJackType"]}
mauIfGrpAutoNeg	mauModObjGrps	7	OBJECT-GROUP	deprecated			{"objects":["ifMauAutoNegAdminStatus",
 "ifMauAutoNegRemoteSignaling","ifMauAutoNegConfig","ifMauAutoNegCapability",
 "ifMauAutoNegCapAdvertised","ifMauAutoNegCapReceived","ifMauAutoNegRestart"]}
mauBroadBasic	mauModObjGrps	8	OBJECT-GROUP	deprecated			{"objects":["broadMauIfIndex",
 "broadMauIndex","broadMauXmtRcvSplitType","broadMauXmtCarrierFreq","broadMauTranslationFreq"]}
mauIfGrpHighCapacity	mauModObjGrps	9	OBJECT-GROUP	current			{"objects":["ifMauFalseCarriers",
 "ifMauTypeListBits","ifMauDefaultType","ifMauAutoNegSupported"]}
mauIfGrpAutoNeg2	mauModObjGrps	10	OBJECT-GROUP	current			{"objects":["ifMauAutoNegAdminStatus",
 "ifMauAutoNegRemoteSignaling","ifMauAutoNegConfig","ifMauAutoNegCapabilityBits",
 "ifMauAutoNegCapAdvertisedBits","ifMauAutoNegCapReceivedBits","ifMauAutoNegRestart"]}
mauIfGrpAutoNeg1000Mbps	mauModObjGrps	11	OBJECT-GROUP	current			{"objects":["ifMauAutoNegRemoteFaultAdvertised",
 "ifMauAutoNegRemoteFaultReceived"]}
mauIfGrpHCStats	mauModObjGrps	12	OBJECT-GROUP	current			{"objects":["ifMauHCFalseCarriers"]}
rpMauNotifications	mauModNotGrps	1	NOTIFICATION-GROUP	current			{"objects":["rpMauJabberTrap"]}
ifMauNotifications	mauModNotGrps	2	NOTIFICATION-GROUP	current			{"objects":["ifMauJabberTrap"]}
mauModRpCompl	mauModCompls	1	MODULE-COMPLIANCE	deprecated
mauModIfCompl	mauModCompls	2	MODULE-COMPLIANCE	deprecated
mauModIfCompl2	mauModCompls	3	MODULE-COMPLIANCE	deprecated
mauModRpCompl2	mauModCompls	4	MODULE-COMPLIANCE	current
mauModIfCompl3	mauModCompls	5	MODULE-COMPLIANCE	current

JackType	2	INTEGER	{"labels":["other",1,"rj45",2,"rj45S",3,"db9",4,"bnc",5,"fAUI",6,"mAUI",7,
 "fiberSC",8,"fiberMIC",9,"fiberST",10,"telco",11,"mtrj",12,"hssdc",13,"fiberLC",14]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TruthValue","AutonomousType"]
IF-MIB	["InterfaceIndex"]
IANA-MAU-MIB	["IANAifMauTypeListBits","IANAifMauMediaAvailable","IANAifMauAutoNegCapBits",
 "IANAifJackType"]`,
},
{
name: "MTA-MIB",
revision: "2000-03-03T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","NETWORK-SERVICES-MIB"],
mentions: [],
anonymousCount: 0,
rank: 51,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[28,0],"oid":".1.3.6.1.2.1"},
],
body: `
mta	^mib-2	28	MODULE-IDENTITY
mtaTable	mta	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mtaEntry	mtaTable	1	OBJECT-TYPE	current	not-accessible	MtaEntry	{"index":["applIndex"]}
mtaReceivedMessages	mtaEntry	1	OBJECT-TYPE	current	read-only	Counter32
mtaStoredMessages	mtaEntry	2	OBJECT-TYPE	current	read-only	Gauge32
mtaTransmittedMessages	mtaEntry	3	OBJECT-TYPE	current	read-only	Counter32
mtaReceivedVolume	mtaEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"K-octets"}
mtaStoredVolume	mtaEntry	5	OBJECT-TYPE	current	read-only	Gauge32	{"units":"K-octets"}
mtaTransmittedVolume	mtaEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"K-octets"}
mtaReceivedRecipients	mtaEntry	7	OBJECT-TYPE	current	read-only	Counter32
mtaStoredRecipients	mtaEntry	8	OBJECT-TYPE	current	read-only	Gauge32
mtaTransmittedRecipients	mtaEntry	9	OBJECT-TYPE	current	read-only	Counter32
mtaSuccessfulConvertedMessages	mtaEntry	10	OBJECT-TYPE	current	read-only	Counter32
mtaFailedConvertedMessages	mtaEntry	11	OBJECT-TYPE	current	read-only	Counter32
mtaLoopsDetected	mtaEntry	12	OBJECT-TYPE	current	read-only	Counter32
mtaGroupTable	mta	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mtaGroupEntry	mtaGroupTable	1	OBJECT-TYPE	current	not-accessible	MtaGroupEntry	{"index":["applIndex",
 "mtaGroupIndex"]}
mtaGroupIndex	mtaGroupEntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[1,2147483647]}
mtaGroupReceivedMessages	mtaGroupEntry	2	OBJECT-TYPE	current	read-only	Counter32
mtaGroupRejectedMessages	mtaGroupEntry	3	OBJECT-TYPE	current	read-only	Counter32
mtaGroupStoredMessages	mtaGroupEntry	4	OBJECT-TYPE	current	read-only	Gauge32
mtaGroupTransmittedMessages	mtaGroupEntry	5	OBJECT-TYPE	current	read-only	Counter32
mtaGroupReceivedVolume	mtaGroupEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"K-octets"}
mtaGroupStoredVolume	mtaGroupEntry	7	OBJECT-TYPE	current	read-only	Gauge32	{"units":"K-octets"}
mtaGroupTransmittedVolume	mtaGroupEntry	8	OBJECT-TYPE	current	read-only	Counter32	{"units":"K-octets"}
mtaGroupReceivedRecipients	mtaGroupEntry	9	OBJECT-TYPE	current	read-only	Counter32
mtaGroupStoredRecipients	mtaGroupEntry	10	OBJECT-TYPE	current	read-only	Gauge32
mtaGroupTransmittedRecipients	mtaGroupEntry	11	OBJECT-TYPE	current	read-only	Counter32
mtaGroupOldestMessageStored	mtaGroupEntry	12	OBJECT-TYPE	current	read-only	TimeInterval
mtaGroupInboundAssociations	mtaGroupEntry	13	OBJECT-TYPE	current	read-only	Gauge32
mtaGroupOutboundAssociations	mtaGroupEntry	14	OBJECT-TYPE	current	read-only	Gauge32
mtaGroupAccumulatedInboundAssociations	mtaGroupEntry	15	OBJECT-TYPE	current	read-only	Counter32
mtaGroupAccumulatedOutboundAssociations	mtaGroupEntry	16	OBJECT-TYPE	current	read-only	Counter32
mtaGroupLastInboundActivity	mtaGroupEntry	17	OBJECT-TYPE	current	read-only	TimeInterval
mtaGroupLastOutboundActivity	mtaGroupEntry	18	OBJECT-TYPE	current	read-only	TimeInterval
mtaGroupLastOutboundAssociationAttempt	mtaGroupEntry	34	OBJECT-TYPE	current	read-only	TimeInterval
mtaGroupRejectedInboundAssociations	mtaGroupEntry	19	OBJECT-TYPE	current	read-only	Counter32
mtaGroupFailedOutboundAssociations	mtaGroupEntry	20	OBJECT-TYPE	current	read-only	Counter32
mtaGroupInboundRejectionReason	mtaGroupEntry	21	OBJECT-TYPE	current	read-only	SnmpAdminString
mtaGroupOutboundConnectFailureReason	mtaGroupEntry	22	OBJECT-TYPE	current	read-only	SnmpAdminString
mtaGroupScheduledRetry	mtaGroupEntry	23	OBJECT-TYPE	current	read-only	TimeInterval
mtaGroupMailProtocol	mtaGroupEntry	24	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
mtaGroupName	mtaGroupEntry	25	OBJECT-TYPE	current	read-only	SnmpAdminString
mtaGroupSuccessfulConvertedMessages	mtaGroupEntry	26	OBJECT-TYPE	current	read-only	Counter32
mtaGroupFailedConvertedMessages	mtaGroupEntry	27	OBJECT-TYPE	current	read-only	Counter32
mtaGroupDescription	mtaGroupEntry	28	OBJECT-TYPE	current	read-only	SnmpAdminString
mtaGroupURL	mtaGroupEntry	29	OBJECT-TYPE	current	read-only	URLString
mtaGroupCreationTime	mtaGroupEntry	30	OBJECT-TYPE	current	read-only	TimeInterval
mtaGroupHierarchy	mtaGroupEntry	31	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[-2147483648,2147483647]}
mtaGroupOldestMessageId	mtaGroupEntry	32	OBJECT-TYPE	current	read-only	SnmpAdminString
mtaGroupLoopsDetected	mtaGroupEntry	33	OBJECT-TYPE	current	read-only	Counter32
mtaGroupAssociationTable	mta	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mtaGroupAssociationEntry	mtaGroupAssociationTable	1	OBJECT-TYPE	current	not-accessible	MtaGroupAssociationEntry	{"index":["applIndex",
 "mtaGroupIndex","mtaGroupAssociationIndex"]}
mtaGroupAssociationIndex	mtaGroupAssociationEntry	1	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[1,2147483647]}
mtaGroupErrorTable	mta	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mtaGroupErrorEntry	mtaGroupErrorTable	1	OBJECT-TYPE	current	not-accessible	MtaGroupErrorEntry	{"index":["applIndex",
 "mtaGroupIndex","mtaStatusCode"]}
mtaGroupInboundErrorCount	mtaGroupErrorEntry	1	OBJECT-TYPE	current	read-only	Counter32
mtaGroupInternalErrorCount	mtaGroupErrorEntry	2	OBJECT-TYPE	current	read-only	Counter32
mtaGroupOutboundErrorCount	mtaGroupErrorEntry	3	OBJECT-TYPE	current	read-only	Counter32
mtaStatusCode	mtaGroupErrorEntry	4	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[4000000,5999999]}
mtaConformance	mta	4
mtaGroups	mtaConformance	1
mtaCompliances	mtaConformance	2
mtaCompliance	mtaCompliances	1	MODULE-COMPLIANCE	current
mtaAssocCompliance	mtaCompliances	2	MODULE-COMPLIANCE	current
mtaRFC2249Compliance	mtaCompliances	5	MODULE-COMPLIANCE	current
mtaRFC2249AssocCompliance	mtaCompliances	6	MODULE-COMPLIANCE	current
mtaRFC2249ErrorCompliance	mtaCompliances	7	MODULE-COMPLIANCE	current
mtaRFC2249FullCompliance	mtaCompliances	8	MODULE-COMPLIANCE	current
mtaRFC2789Compliance	mtaCompliances	9	MODULE-COMPLIANCE	current
mtaRFC2789AssocCompliance	mtaCompliances	10	MODULE-COMPLIANCE	current
mtaRFC2789ErrorCompliance	mtaCompliances	11	MODULE-COMPLIANCE	current
mtaRFC2789FullCompliance	mtaCompliances	12	MODULE-COMPLIANCE	current
mtaRFC1566Group	mtaGroups	10	OBJECT-GROUP	current			{"objects":["mtaReceivedMessages",
 "mtaStoredMessages","mtaTransmittedMessages","mtaReceivedVolume","mtaStoredVolume",
 "mtaTransmittedVolume","mtaReceivedRecipients","mtaStoredRecipients","mtaTransmittedRecipients",
 "mtaGroupReceivedMessages","mtaGroupRejectedMessages","mtaGroupStoredMessages",
 "mtaGroupTransmittedMessages","mtaGroupReceivedVolume","mtaGroupStoredVolume",
 "mtaGroupTransmittedVolume","mtaGroupReceivedRecipients","mtaGroupStoredRecipients",
 "mtaGroupTransmittedRecipients","mtaGroupOldestMessageStored","mtaGroupInboundAssociations",
 "mtaGroupOutboundAssociations","mtaGroupAccumulatedInboundAssociations",
 "mtaGroupAccumulatedOutboundAssociations","mtaGroupLastInboundActivity",
 "mtaGroupLastOutboundActivity","mtaGroupRejectedInboundAssociations",
 "mtaGroupFailedOutboundAssociations","mtaGroupInboundRejectionReason",
 "mtaGroupOutboundConnectFailureReason","mtaGroupScheduledRetry","mtaGroupMailProtocol",
 "mtaGroupName"]}
mtaRFC1566AssocGroup	mtaGroups	11	OBJECT-GROUP	current			{"objects":["mtaGroupAssociationIndex"]}
mtaRFC2249Group	mtaGroups	4	OBJECT-GROUP	current			{"objects":["mtaReceivedMessages",
 "mtaStoredMessages","mtaTransmittedMessages","mtaReceivedVolume","mtaStoredVolume",
 "mtaTransmittedVolume","mtaReceivedRecipients","mtaStoredRecipients","mtaTransmittedRecipients",
 "mtaSuccessfulConvertedMessages","mtaFailedConvertedMessages","mtaGroupReceivedMessages",
 "mtaGroupRejectedMessages","mtaGroupStoredMessages","mtaGroupTransmittedMessages",
 "mtaGroupReceivedVolume","mtaGroupStoredVolume","mtaGroupTransmittedVolume",
 "mtaGroupReceivedRecipients","mtaGroupStoredRecipients","mtaGroupTransmittedRecipients",
 "mtaGroupOldestMessageStored","mtaGroupInboundAssociations","mtaGroupOutboundAssociations",
 "mtaLoopsDetected","mtaGroupAccumulatedInboundAssociations",
 "mtaGroupAccumulatedOutboundAssociations","mtaGroupLastInboundActivity",
 "mtaGroupLastOutboundActivity","mtaGroupLastOutboundAssociationAttempt",
 "mtaGroupRejectedInboundAssociations","mtaGroupFailedOutboundAssociations",
 "mtaGroupInboundRejectionReason","mtaGroupOutboundConnectFailureReason","mtaGroupScheduledRetry",
 "mtaGroupMailProtocol","mtaGroupName","mtaGroupSuccessfulConvertedMessages",
 "mtaGroupFailedConvertedMessages","mtaGroupDescription","mtaGroupURL","mtaGroupCreationTime",
 "mtaGroupHierarchy","mtaGroupOldestMessageId","mtaGroupLoopsDetected"]}
mtaRFC2249AssocGroup	mtaGroups	5	OBJECT-GROUP	current			{"objects":["mtaGroupAssociationIndex"]}
mtaRFC2249ErrorGroup	mtaGroups	6	OBJECT-GROUP	current			{"objects":["mtaGroupInboundErrorCount",
 "mtaGroupInternalErrorCount","mtaGroupOutboundErrorCount"]}
mtaRFC2789Group	mtaGroups	7	OBJECT-GROUP	current			{"objects":["mtaReceivedMessages",
 "mtaStoredMessages","mtaTransmittedMessages","mtaReceivedVolume","mtaStoredVolume",
 "mtaTransmittedVolume","mtaReceivedRecipients","mtaStoredRecipients","mtaTransmittedRecipients",
 "mtaSuccessfulConvertedMessages","mtaFailedConvertedMessages","mtaGroupReceivedMessages",
 "mtaGroupRejectedMessages","mtaGroupStoredMessages","mtaGroupTransmittedMessages",
 "mtaGroupReceivedVolume","mtaGroupStoredVolume","mtaGroupTransmittedVolume",
 "mtaGroupReceivedRecipients","mtaGroupStoredRecipients","mtaGroupTransmittedRecipients",
 "mtaGroupOldestMessageStored","mtaGroupInboundAssociations","mtaGroupOutboundAssociations",
 "mtaLoopsDetected","mtaGroupAccumulatedInboundAssociations",
 "mtaGroupAccumulatedOutboundAssociations","mtaGroupLastInboundActivity",
 "mtaGroupLastOutboundActivity","mtaGroupLastOutboundAssociationAttempt",
 "mtaGroupRejectedInboundAssociations","mtaGroupFailedOutboundAssociations",
 "mtaGroupInboundRejectionReason","mtaGroupOutboundConnectFailureReason","mtaGroupScheduledRetry",
 "mtaGroupMailProtocol","mtaGroupName","mtaGroupSuccessfulConvertedMessages",
 "mtaGroupFailedConvertedMessages","mtaGroupDescription","mtaGroupURL","mtaGroupCreationTime",
 "mtaGroupHierarchy","mtaGroupOldestMessageId","mtaGroupLoopsDetected"]}
mtaRFC2789AssocGroup	mtaGroups	8	OBJECT-GROUP	current			{"objects":["mtaGroupAssociationIndex"]}
mtaRFC2789ErrorGroup	mtaGroups	9	OBJECT-GROUP	current			{"objects":["mtaGroupInboundErrorCount",
 "mtaGroupInternalErrorCount","mtaGroupOutboundErrorCount"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TimeInterval"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
NETWORK-SERVICES-MIB	["applIndex","URLString"]`,
},
{
name: "NET-SNMP-AGENT-MIB",
revision: "2010-03-17T00:00Z",
imports: ["SNMP-FRAMEWORK-MIB","NET-SNMP-MIB","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 53,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpModuleIDs","from":"NET-SNMP-MIB","children":[2,0],"oid":".1.3.6.1.4.1.8072.3.1"},
  {"name":"netSnmpObjects","from":"NET-SNMP-MIB","children":[1,1,2,2,3,3,4,4,5,5,6,6,7,7,8,8],"oid":".1.3.6.1.4.1.8072.1"},
  {"name":"netSnmpNotifications","from":"NET-SNMP-MIB","children":[1,44,2,45,3,46],"oid":".1.3.6.1.4.1.8072.4.0"},
  {"name":"netSnmpGroups","from":"NET-SNMP-MIB","children":[2,47,4,48,7,49,8,52,9,53],"oid":".1.3.6.1.4.1.8072.5.2"},
],
body: `
netSnmpAgentMIB	^netSnmpModuleIDs	2	MODULE-IDENTITY
nsVersion	^netSnmpObjects	1
nsMibRegistry	^netSnmpObjects	2
nsExtensions	^netSnmpObjects	3
nsDLMod	^netSnmpObjects	4
nsCache	^netSnmpObjects	5
nsErrorHistory	^netSnmpObjects	6
nsConfiguration	^netSnmpObjects	7
nsTransactions	^netSnmpObjects	8
nsCacheDefaultTimeout	nsCache	1	OBJECT-TYPE	current	read-write	INTEGER	{"defaultValue":"5"}
nsCacheEnabled	nsCache	2	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"true"}
nsCacheTable	nsCache	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsCacheEntry	nsCacheTable	1	OBJECT-TYPE	current	not-accessible	NsCacheEntry	{"index":["*nsCachedOID"]}
nsCachedOID	nsCacheEntry	1	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
nsCacheTimeout	nsCacheEntry	2	OBJECT-TYPE	current	read-write	INTEGER
nsCacheStatus	nsCacheEntry	3	OBJECT-TYPE	current	read-write	NetsnmpCacheStatus
nsConfigDebug	nsConfiguration	1
nsConfigLogging	nsConfiguration	2
nsDebugEnabled	nsConfigDebug	1	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
nsDebugOutputAll	nsConfigDebug	2	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
nsDebugDumpPdu	nsConfigDebug	3	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
nsDebugTokenTable	nsConfigDebug	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsDebugTokenEntry	nsDebugTokenTable	1	OBJECT-TYPE	current	not-accessible	NsDebugTokenEntry	{"index":["*nsDebugTokenPrefix"]}
nsDebugTokenPrefix	nsDebugTokenEntry	2	OBJECT-TYPE	current	not-accessible	DisplayString
nsDebugTokenStatus	nsDebugTokenEntry	4	OBJECT-TYPE	current	read-create	RowStatus
nsLoggingTable	nsConfigLogging	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsLoggingEntry	nsLoggingTable	1	OBJECT-TYPE	current	not-accessible	NsLoggingEntry	{"index":["nsLogLevel",
 "*nsLogToken"]}
nsLogLevel	nsLoggingEntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"labels":["emergency",0,
 "alert",1,"critical",2,"error",3,"warning",4,"notice",5,"info",6,"debug",7]}
nsLogToken	nsLoggingEntry	2	OBJECT-TYPE	current	not-accessible	DisplayString
nsLogType	nsLoggingEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["stdout",1,"stderr",2,
 "file",3,"syslog",4,"callback",5]}
nsLogMaxLevel	nsLoggingEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["emergency",0,
 "alert",1,"critical",2,"error",3,"warning",4,"notice",5,"info",6,"debug",7],"defaultValue":"emergency"}
nsLogStatus	nsLoggingEntry	5	OBJECT-TYPE	current	read-create	RowStatus
nsTransactionTable	nsTransactions	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsTransactionEntry	nsTransactionTable	1	OBJECT-TYPE	current	not-accessible	NsTransactionEntry	{"index":["nsTransactionID"]}
nsTransactionID	nsTransactionEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[0,4294967295]}
nsTransactionMode	nsTransactionEntry	2	OBJECT-TYPE	current	read-only	Integer32
nsModuleTable	nsMibRegistry	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsModuleEntry	nsModuleTable	1	OBJECT-TYPE	current	not-accessible	NsModuleEntry	{"index":["nsmContextName",
 "nsmRegistrationPoint","nsmRegistrationPriority"]}
nsmContextName	nsModuleEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString
nsmRegistrationPoint	nsModuleEntry	2	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
nsmRegistrationPriority	nsModuleEntry	3	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[-2147483648,2147483647]}
nsModuleName	nsModuleEntry	4	OBJECT-TYPE	current	read-only	DisplayString
nsModuleModes	nsModuleEntry	5	OBJECT-TYPE	current	read-only	BITS	{"labels":["getAndGetNext",0,"set",1,
 "getBulk",2]}
nsModuleTimeout	nsModuleEntry	6	OBJECT-TYPE	current	read-only	Integer32
nsNotifyStart	^netSnmpNotifications	1	NOTIFICATION-TYPE	current
nsNotifyShutdown	^netSnmpNotifications	2	NOTIFICATION-TYPE	current
nsNotifyRestart	^netSnmpNotifications	3	NOTIFICATION-TYPE	current
nsModuleGroup	^netSnmpGroups	2	OBJECT-GROUP	current			{"objects":["nsModuleName","nsModuleModes",
 "nsModuleTimeout"]}
nsCacheGroup	^netSnmpGroups	4	OBJECT-GROUP	current			{"objects":["nsCacheDefaultTimeout",
 "nsCacheEnabled","nsCacheTimeout","nsCacheStatus"]}
nsConfigGroups	^netSnmpGroups	7
nsDebugGroup	nsConfigGroups	1	OBJECT-GROUP	current			{"objects":["nsDebugEnabled","nsDebugOutputAll",
 "nsDebugDumpPdu","nsDebugTokenStatus"]}
nsLoggingGroup	nsConfigGroups	2	OBJECT-GROUP	current			{"objects":["nsLogType","nsLogMaxLevel",
 "nsLogStatus"]}
nsTransactionGroup	^netSnmpGroups	8	OBJECT-GROUP	current			{"objects":["nsTransactionMode"]}
nsAgentNotifyGroup	^netSnmpGroups	9	NOTIFICATION-GROUP	current			{"objects":["nsNotifyStart",
 "nsNotifyShutdown","nsNotifyRestart"]}

NetsnmpCacheStatus	9	INTEGER	{"labels":["enabled",1,"disabled",2,"empty",3,"cached",4,"expired",5]}

SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
NET-SNMP-MIB	["netSnmpObjects","netSnmpModuleIDs","netSnmpNotifications","netSnmpGroups"]
SNMPv2-TC	["DisplayString","RowStatus","TruthValue"]`,
},
{
name: "NET-SNMP-EXAMPLES-MIB",
revision: "2004-06-15T00:00Z",
imports: ["SNMP-FRAMEWORK-MIB","NET-SNMP-MIB","SNMPv2-TC","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 54,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmp","from":"NET-SNMP-MIB","children":[2,0],"oid":".1.3.6.1.4.1.8072"},
],
body: `
netSnmpExamples	^netSnmp	2	MODULE-IDENTITY
netSnmpExampleScalars	netSnmpExamples	1
netSnmpExampleTables	netSnmpExamples	2
netSnmpExampleNotifications	netSnmpExamples	3
netSnmpExampleNotificationPrefix	netSnmpExampleNotifications	0
netSnmpExampleNotificationObjects	netSnmpExampleNotifications	2
netSnmpExampleInteger	netSnmpExampleScalars	1	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"42"}
netSnmpExampleSleeper	netSnmpExampleScalars	2	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"1"}
netSnmpExampleString	netSnmpExampleScalars	3	OBJECT-TYPE	current	read-write	SnmpAdminString	{"defaultValue":"\\"So long, and thanks for all the fish!\\""}
netSnmpIETFWGTable	netSnmpExampleTables	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
netSnmpIETFWGEntry	netSnmpIETFWGTable	1	OBJECT-TYPE	current	not-accessible	NetSnmpIETFWGEntry	{"index":["nsIETFWGName"]}
nsIETFWGName	netSnmpIETFWGEntry	1	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,32]}
nsIETFWGChair1	netSnmpIETFWGEntry	2	OBJECT-TYPE	current	read-create	OCTET STRING
nsIETFWGChair2	netSnmpIETFWGEntry	3	OBJECT-TYPE	current	read-create	OCTET STRING
netSnmpHostsTable	netSnmpExampleTables	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
netSnmpHostsEntry	netSnmpHostsTable	1	OBJECT-TYPE	current	not-accessible	NetSnmpHostsEntry	{"index":["netSnmpHostName"]}
netSnmpHostName	netSnmpHostsEntry	1	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[0,64]}
netSnmpHostAddressType	netSnmpHostsEntry	2	OBJECT-TYPE	current	read-create	InetAddressType
netSnmpHostAddress	netSnmpHostsEntry	3	OBJECT-TYPE	current	read-create	InetAddress
netSnmpHostStorage	netSnmpHostsEntry	4	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
netSnmpHostRowStatus	netSnmpHostsEntry	5	OBJECT-TYPE	current	read-create	RowStatus
netSnmpExampleHeartbeatRate	netSnmpExampleNotificationObjects	1	OBJECT-TYPE	current	accessible-for-notify	Integer32
netSnmpExampleHeartbeatName	netSnmpExampleNotificationObjects	2	OBJECT-TYPE	current	accessible-for-notify	SnmpAdminString
netSnmpExampleHeartbeatNotification	netSnmpExampleNotificationPrefix	1	NOTIFICATION-TYPE	current			{"objects":["netSnmpExampleHeartbeatRate"]}
netSnmpExampleNotification	netSnmpExampleNotifications	1	OBJECT-TYPE	obsolete	accessible-for-notify	SnmpAdminString


SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
NET-SNMP-MIB	["netSnmp"]
SNMPv2-TC	["RowStatus","StorageType"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress"]`,
},
{
name: "NET-SNMP-EXTEND-MIB",
revision: "2010-03-17T00:00Z",
imports: ["NET-SNMP-AGENT-MIB","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 55,
firstAnonymous: 0,
anchors: [
  {"name":"nsExtensions","from":"NET-SNMP-AGENT-MIB","children":[1,0,2,1,3,2],"oid":".1.3.6.1.4.1.8072.1.3"},
],
body: `
netSnmpExtendMIB	^nsExtensions	1	MODULE-IDENTITY
nsExtendObjects	^nsExtensions	2
nsExtendGroups	^nsExtensions	3
nsExtendNumEntries	nsExtendObjects	1	OBJECT-TYPE	current	read-only	INTEGER
nsExtendConfigTable	nsExtendObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsExtendConfigEntry	nsExtendConfigTable	1	OBJECT-TYPE	current	not-accessible	NsExtendConfigEntry	{"index":["nsExtendToken"]}
nsExtendToken	nsExtendConfigEntry	1	OBJECT-TYPE	current	not-accessible	DisplayString
nsExtendCommand	nsExtendConfigEntry	2	OBJECT-TYPE	current	read-create	DisplayString
nsExtendArgs	nsExtendConfigEntry	3	OBJECT-TYPE	current	read-create	DisplayString	{"defaultValue":"''H"}
nsExtendInput	nsExtendConfigEntry	4	OBJECT-TYPE	current	read-create	DisplayString	{"defaultValue":"''H"}
nsExtendCacheTime	nsExtendConfigEntry	5	OBJECT-TYPE	current	read-create	INTEGER	{"defaultValue":"5"}
nsExtendExecType	nsExtendConfigEntry	6	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["exec",1,
 "shell",2],"defaultValue":"exec"}
nsExtendRunType	nsExtendConfigEntry	7	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["run-on-read",1,
 "run-on-set",2,"run-command",3],"defaultValue":"run-on-read"}
nsExtendStorage	nsExtendConfigEntry	20	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"volatile"}
nsExtendStatus	nsExtendConfigEntry	21	OBJECT-TYPE	current	read-create	RowStatus
nsExtendOutput1Table	nsExtendObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsExtendOutput1Entry	nsExtendOutput1Table	1	OBJECT-TYPE	current	not-accessible	NsExtendOutput1Entry	{"augments":"nsExtendConfigEntry"}
nsExtendOutput1Line	nsExtendOutput1Entry	1	OBJECT-TYPE	current	read-only	DisplayString
nsExtendOutputFull	nsExtendOutput1Entry	2	OBJECT-TYPE	current	read-only	DisplayString
nsExtendOutNumLines	nsExtendOutput1Entry	3	OBJECT-TYPE	current	read-only	Integer32
nsExtendResult	nsExtendOutput1Entry	4	OBJECT-TYPE	current	read-only	Integer32
nsExtendOutput2Table	nsExtendObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsExtendOutput2Entry	nsExtendOutput2Table	1	OBJECT-TYPE	current	not-accessible	NsExtendOutput2Entry	{"index":["nsExtendToken",
 "nsExtendLineIndex"]}
nsExtendLineIndex	nsExtendOutput2Entry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[1,1024]}
nsExtendOutLine	nsExtendOutput2Entry	2	OBJECT-TYPE	current	read-only	DisplayString
nsExtendConfigGroup	nsExtendGroups	1	OBJECT-GROUP	current			{"objects":["nsExtendCommand",
 "nsExtendArgs","nsExtendInput","nsExtendCacheTime","nsExtendExecType","nsExtendRunType",
 "nsExtendStorage","nsExtendStatus","nsExtendNumEntries"]}
nsExtendOutputGroup	nsExtendGroups	2	OBJECT-GROUP	current			{"objects":["nsExtendOutNumLines",
 "nsExtendResult","nsExtendOutLine","nsExtendOutput1Line","nsExtendOutputFull"]}


NET-SNMP-AGENT-MIB	["nsExtensions"]
SNMPv2-TC	["DisplayString","RowStatus","StorageType"]`,
},
{
name: "NET-SNMP-MIB",
revision: "2002-01-30T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 52,
firstAnonymous: 0,
anchors: [
  {"name":"enterprises","from":"SNMPv2-SMI","children":[8072,0],"oid":".1.3.6.1.4.1"},
],
body: `
netSnmp	^enterprises	8072	MODULE-IDENTITY
netSnmpObjects	netSnmp	1
netSnmpEnumerations	netSnmp	3
netSnmpModuleIDs	netSnmpEnumerations	1
netSnmpAgentOIDs	netSnmpEnumerations	2
netSnmpDomains	netSnmpEnumerations	3
netSnmpExperimental	netSnmp	9999
netSnmpPlaypen	netSnmpExperimental	9999
netSnmpNotificationPrefix	netSnmp	4
netSnmpNotifications	netSnmpNotificationPrefix	0
netSnmpNotificationObjects	netSnmpNotificationPrefix	1
netSnmpConformance	netSnmp	5
netSnmpCompliances	netSnmpConformance	1
netSnmpGroups	netSnmpConformance	2


SNMPv2-SMI	["enterprises"]`,
},
{
name: "NET-SNMP-MONITOR-MIB",
revision: "2002-02-09T00:00Z",
imports: ["NET-SNMP-MIB","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 56,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpModuleIDs","from":"NET-SNMP-MIB","children":[3,0],"oid":".1.3.6.1.4.1.8072.3.1"},
  {"name":"netSnmpObjects","from":"NET-SNMP-MIB","children":[21,1,22,2,23,3,24,4],"oid":".1.3.6.1.4.1.8072.1"},
],
body: `
netSnmpMonitorMIB	^netSnmpModuleIDs	3	MODULE-IDENTITY
nsProcess	^netSnmpObjects	21
nsDisk	^netSnmpObjects	22
nsFile	^netSnmpObjects	23
nsLog	^netSnmpObjects	24


NET-SNMP-MIB	["netSnmpObjects","netSnmpModuleIDs"]
SNMPv2-TC	["DisplayString"]`,
},
{
name: "NET-SNMP-PASS-MIB",
revision: "2009-05-28T00:00Z",
imports: ["SNMP-FRAMEWORK-MIB","NET-SNMP-EXAMPLES-MIB"],
mentions: [],
anonymousCount: 0,
rank: 57,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpExamples","from":"NET-SNMP-EXAMPLES-MIB","children":[255,0],"oid":".1.3.6.1.4.1.8072.2"},
],
body: `
netSnmpPassExamples	^netSnmpExamples	255	MODULE-IDENTITY
netSnmpPassString	netSnmpPassExamples	1	OBJECT-TYPE	current	read-write	SnmpAdminString	{"defaultValue":"\\"Life, the Universe, and Everything\\""}
netSnmpPassTimeTicks	netSnmpPassExamples	3	OBJECT-TYPE	current	read-write	TimeTicks	{"defaultValue":"363136200"}
netSnmpPassIpAddress	netSnmpPassExamples	4	OBJECT-TYPE	current	read-write	IpAddress	{"defaultValue":"'7f000001'H"}
netSnmpPassCounter	netSnmpPassExamples	5	OBJECT-TYPE	current	read-only	Counter32
netSnmpPassGauge	netSnmpPassExamples	6	OBJECT-TYPE	current	read-write	Gauge32	{"defaultValue":"42"}
netSnmpPassCounter64	netSnmpPassExamples	7	OBJECT-TYPE	current	read-only	Counter64
netSnmpPassInteger64	netSnmpPassExamples	8	OBJECT-TYPE	current	read-only	Opaque
netSnmpPassOIDValue	netSnmpPassExamples	99
netSnmpPassTable	netSnmpPassExamples	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
netSnmpPassEntry	netSnmpPassTable	1	OBJECT-TYPE	current	not-accessible	NetSnmpPassEntry	{"index":["netSnmpPassIndex"]}
netSnmpPassIndex	netSnmpPassEntry	1	OBJECT-TYPE	current	not-accessible	Integer32
netSnmpPassInteger	netSnmpPassEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"42"}
netSnmpPassOID	netSnmpPassEntry	3	OBJECT-TYPE	current	read-write	OBJECT IDENTIFIER	{"defaultValue":"netSnmpPassOIDValue"}


SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
NET-SNMP-EXAMPLES-MIB	["netSnmpExamples"]`,
},
{
name: "NET-SNMP-PERIODIC-NOTIFY-MIB",
revision: "2011-04-20T00:00Z",
imports: ["NET-SNMP-MIB","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 58,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpModuleIDs","from":"NET-SNMP-MIB","children":[5,0],"oid":".1.3.6.1.4.1.8072.3.1"},
],
body: `
netSnmpPeriodicNotifyMib	^netSnmpModuleIDs	5	MODULE-IDENTITY
nsPNScalars	netSnmpPeriodicNotifyMib	1
nsPNTables	netSnmpPeriodicNotifyMib	2
nsPNotifyObjects	netSnmpPeriodicNotifyMib	3
nsPNotificationPrefix	netSnmpPeriodicNotifyMib	4
nsPNotifications	nsPNotificationPrefix	0
nsPNotificationObjects	nsPNotificationPrefix	1
nsNotifyPeriodicNotification	nsPNotifications	1	NOTIFICATION-TYPE	current
nsPNPeriodicTime	nsPNotifyObjects	1	OBJECT-TYPE	current	accessible-for-notify	Unsigned32
nsPNotifyMessageNumber	nsPNotifyObjects	2	OBJECT-TYPE	current	accessible-for-notify	Unsigned32
nsPNotifyMaxMessageNumber	nsPNotifyObjects	3	OBJECT-TYPE	current	accessible-for-notify	Unsigned32


NET-SNMP-MIB	["netSnmpModuleIDs","netSnmpObjects","netSnmpNotifications"]
SNMPv2-TC	["DisplayString"]`,
},
{
name: "NET-SNMP-SYSTEM-MIB",
revision: "2002-02-09T00:00Z",
imports: ["NET-SNMP-MIB","NET-SNMP-TC","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 60,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpModuleIDs","from":"NET-SNMP-MIB","children":[4,0],"oid":".1.3.6.1.4.1.8072.3.1"},
  {"name":"netSnmpObjects","from":"NET-SNMP-MIB","children":[31,1,32,2,33,3,34,4,35,5],"oid":".1.3.6.1.4.1.8072.1"},
],
body: `
netSnmpSystemMIB	^netSnmpModuleIDs	4	MODULE-IDENTITY
nsMemory	^netSnmpObjects	31
nsSwap	^netSnmpObjects	32
nsCPU	^netSnmpObjects	33
nsLoad	^netSnmpObjects	34
nsDiskIO	^netSnmpObjects	35


NET-SNMP-MIB	["netSnmpObjects","netSnmpModuleIDs"]
NET-SNMP-TC	["Float"]
SNMPv2-TC	["DisplayString"]`,
},
{
name: "NET-SNMP-TC",
revision: "2005-10-14T00:00Z",
imports: ["NET-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 59,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpModuleIDs","from":"NET-SNMP-MIB","children":[1,0],"oid":".1.3.6.1.4.1.8072.3.1"},
  {"name":"netSnmpAgentOIDs","from":"NET-SNMP-MIB","children":[1,1,2,2,3,3,4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,14,14,15,15,16,16,17,17,255,18],
 "oid":".1.3.6.1.4.1.8072.3.2"},
  {"name":"netSnmpDomains","from":"NET-SNMP-MIB","children":[1,19,2,20,3,21,4,22,5,23,6,24,7,25,8,26,9,27,10,28],
 "oid":".1.3.6.1.4.1.8072.3.3"},
],
body: `
netSnmpTCs	^netSnmpModuleIDs	1	MODULE-IDENTITY
hpux9	^netSnmpAgentOIDs	1
sunos4	^netSnmpAgentOIDs	2
solaris	^netSnmpAgentOIDs	3
osf	^netSnmpAgentOIDs	4
ultrix	^netSnmpAgentOIDs	5
hpux10	^netSnmpAgentOIDs	6
netbsd	^netSnmpAgentOIDs	7
freebsd	^netSnmpAgentOIDs	8
irix	^netSnmpAgentOIDs	9
linux	^netSnmpAgentOIDs	10
bsdi	^netSnmpAgentOIDs	11
openbsd	^netSnmpAgentOIDs	12
win32	^netSnmpAgentOIDs	13
hpux11	^netSnmpAgentOIDs	14
aix	^netSnmpAgentOIDs	15
macosx	^netSnmpAgentOIDs	16
dragonfly	^netSnmpAgentOIDs	17
unknown	^netSnmpAgentOIDs	255
netSnmpTCPDomain	^netSnmpDomains	1
netSnmpUnixDomain	^netSnmpDomains	2
netSnmpAAL5PVCDomain	^netSnmpDomains	3
netSnmpUDPIPv6Domain	^netSnmpDomains	4
netSnmpTCPIPv6Domain	^netSnmpDomains	5
netSnmpCallbackDomain	^netSnmpDomains	6
netSnmpAliasDomain	^netSnmpDomains	7
netSnmpDTLSUDPDomain	^netSnmpDomains	8
netSnmpDTLSSCTPDomain	^netSnmpDomains	9
netSnmpTLSTCPDomain	^netSnmpDomains	10

Float	1	Opaque	{"ranges":[7,7]}

NET-SNMP-MIB	["netSnmpModuleIDs","netSnmpAgentOIDs","netSnmpDomains"]`,
},
{
name: "NET-SNMP-VACM-MIB",
revision: "2006-08-27T00:00Z",
imports: ["SNMP-FRAMEWORK-MIB","NET-SNMP-MIB","SNMP-VIEW-BASED-ACM-MIB","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 62,
firstAnonymous: 0,
anchors: [
  {"name":"netSnmpObjects","from":"NET-SNMP-MIB","children":[9,0],"oid":".1.3.6.1.4.1.8072.1"},
],
body: `
netSnmpVacmMIB	^netSnmpObjects	9	MODULE-IDENTITY
nsVacmAccessTable	netSnmpVacmMIB	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nsVacmAccessEntry	nsVacmAccessTable	1	OBJECT-TYPE	current	not-accessible	NsVacmAccessEntry	{"index":["vacmGroupName",
 "vacmAccessContextPrefix","vacmAccessSecurityModel","vacmAccessSecurityLevel","nsVacmAuthType"]}
nsVacmAuthType	nsVacmAccessEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
nsVacmContextMatch	nsVacmAccessEntry	2	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["exact",1,
 "prefix",2],"defaultValue":"exact"}
nsVacmViewName	nsVacmAccessEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
nsVacmStorageType	nsVacmAccessEntry	4	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
nsVacmStatus	nsVacmAccessEntry	5	OBJECT-TYPE	current	read-create	RowStatus


SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
NET-SNMP-MIB	["netSnmpObjects","netSnmpGroups"]
SNMP-VIEW-BASED-ACM-MIB	["vacmGroupName","vacmAccessContextPrefix","vacmAccessSecurityModel",
 "vacmAccessSecurityLevel"]
SNMPv2-TC	["DisplayString","RowStatus","StorageType"]`,
},
{
name: "NETWORK-SERVICES-MIB",
revision: "2000-03-03T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 50,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[27,0],"oid":".1.3.6.1.2.1"},
],
body: `
application	^mib-2	27	MODULE-IDENTITY
applTable	application	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
applEntry	applTable	1	OBJECT-TYPE	current	not-accessible	ApplEntry	{"index":["applIndex"]}
applIndex	applEntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[1,2147483647]}
applName	applEntry	2	OBJECT-TYPE	current	read-only	SnmpAdminString
applDirectoryName	applEntry	3	OBJECT-TYPE	current	read-only	DistinguishedName
applVersion	applEntry	4	OBJECT-TYPE	current	read-only	SnmpAdminString
applUptime	applEntry	5	OBJECT-TYPE	current	read-only	TimeStamp
applOperStatus	applEntry	6	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["up",1,"down",2,"halted",3,
 "congested",4,"restarting",5,"quiescing",6]}
applLastChange	applEntry	7	OBJECT-TYPE	current	read-only	TimeStamp
applInboundAssociations	applEntry	8	OBJECT-TYPE	current	read-only	Gauge32
applOutboundAssociations	applEntry	9	OBJECT-TYPE	current	read-only	Gauge32
applAccumulatedInboundAssociations	applEntry	10	OBJECT-TYPE	current	read-only	Counter32
applAccumulatedOutboundAssociations	applEntry	11	OBJECT-TYPE	current	read-only	Counter32
applLastInboundActivity	applEntry	12	OBJECT-TYPE	current	read-only	TimeStamp
applLastOutboundActivity	applEntry	13	OBJECT-TYPE	current	read-only	TimeStamp
applRejectedInboundAssociations	applEntry	14	OBJECT-TYPE	current	read-only	Counter32
applFailedOutboundAssociations	applEntry	15	OBJECT-TYPE	current	read-only	Counter32
applDescription	applEntry	16	OBJECT-TYPE	current	read-only	SnmpAdminString
applURL	applEntry	17	OBJECT-TYPE	current	read-only	URLString
assocTable	application	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
assocEntry	assocTable	1	OBJECT-TYPE	current	not-accessible	AssocEntry	{"index":["applIndex",
 "assocIndex"]}
assocIndex	assocEntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[1,2147483647]}
assocRemoteApplication	assocEntry	2	OBJECT-TYPE	current	read-only	SnmpAdminString
assocApplicationProtocol	assocEntry	3	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
assocApplicationType	assocEntry	4	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["uainitiator",1,
 "uaresponder",2,"peerinitiator",3,"peerresponder",4]}
assocDuration	assocEntry	5	OBJECT-TYPE	current	read-only	TimeStamp
applConformance	application	3
applGroups	applConformance	1
applCompliances	applConformance	2
applCompliance	applCompliances	1	MODULE-COMPLIANCE	obsolete
assocCompliance	applCompliances	2	MODULE-COMPLIANCE	obsolete
applRFC2248Compliance	applCompliances	3	MODULE-COMPLIANCE	deprecated
assocRFC2248Compliance	applCompliances	4	MODULE-COMPLIANCE	deprecated
applRFC2788Compliance	applCompliances	5	MODULE-COMPLIANCE	current
assocRFC2788Compliance	applCompliances	6	MODULE-COMPLIANCE	current
applRFC1565Group	applGroups	7	OBJECT-GROUP	obsolete			{"objects":["applName","applVersion",
 "applUptime","applOperStatus","applLastChange","applInboundAssociations","applOutboundAssociations",
 "applAccumulatedInboundAssociations","applAccumulatedOutboundAssociations",
 "applLastInboundActivity","applLastOutboundActivity","applRejectedInboundAssociations",
 "applFailedOutboundAssociations"]}
assocRFC1565Group	applGroups	2	OBJECT-GROUP	obsolete			{"objects":["assocRemoteApplication",
 "assocApplicationProtocol","assocApplicationType","assocDuration"]}
applRFC2248Group	applGroups	3	OBJECT-GROUP	deprecated			{"objects":["applName","applVersion",
 "applUptime","applOperStatus","applLastChange","applInboundAssociations","applOutboundAssociations",
 "applAccumulatedInboundAssociations","applAccumulatedOutboundAssociations",
 "applLastInboundActivity","applLastOutboundActivity","applRejectedInboundAssociations",
 "applFailedOutboundAssociations","applDescription","applURL"]}
assocRFC2248Group	applGroups	4	OBJECT-GROUP	deprecated			{"objects":["assocRemoteApplication",
 "assocApplicationProtocol","assocApplicationType","assocDuration"]}
applRFC2788Group	applGroups	5	OBJECT-GROUP	current			{"objects":["applName","applDirectoryName",
 "applVersion","applUptime","applOperStatus","applLastChange","applInboundAssociations",
 "applOutboundAssociations","applAccumulatedInboundAssociations",
 "applAccumulatedOutboundAssociations","applLastInboundActivity","applLastOutboundActivity",
 "applRejectedInboundAssociations","applFailedOutboundAssociations","applDescription","applURL"]}
assocRFC2788Group	applGroups	6	OBJECT-GROUP	current			{"objects":["assocRemoteApplication",
 "assocApplicationProtocol","assocApplicationType","assocDuration"]}
applTCPProtoID	application	4
applUDPProtoID	application	5

DistinguishedName	1	OCTET STRING	{"ranges":[0,255],"hint":"255a"}
URLString	1	OCTET STRING	{"ranges":[0,255],"hint":"255a"}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TimeStamp"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "NOTIFICATION-LOG-MIB",
revision: "2000-11-27T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 63,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[92,0],"oid":".1.3.6.1.2.1"},
],
body: `
notificationLogMIB	^mib-2	92	MODULE-IDENTITY
notificationLogMIBObjects	notificationLogMIB	1
nlmConfig	notificationLogMIBObjects	1
nlmStats	notificationLogMIBObjects	2
nlmLog	notificationLogMIBObjects	3
nlmConfigGlobalEntryLimit	nlmConfig	1	OBJECT-TYPE	current	read-write	Unsigned32	{"defaultValue":"0"}
nlmConfigGlobalAgeOut	nlmConfig	2	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"minutes",
 "defaultValue":"1440"}
nlmConfigLogTable	nlmConfig	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlmConfigLogEntry	nlmConfigLogTable	1	OBJECT-TYPE	current	not-accessible	NlmConfigLogEntry	{"index":["nlmLogName"]}
nlmLogName	nlmConfigLogEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
nlmConfigLogFilterName	nlmConfigLogEntry	2	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
nlmConfigLogEntryLimit	nlmConfigLogEntry	3	OBJECT-TYPE	current	read-create	Unsigned32	{"defaultValue":"0"}
nlmConfigLogAdminStatus	nlmConfigLogEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["enabled",1,
 "disabled",2],"defaultValue":"enabled"}
nlmConfigLogOperStatus	nlmConfigLogEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["disabled",1,
 "operational",2,"noFilter",3]}
nlmConfigLogStorageType	nlmConfigLogEntry	6	OBJECT-TYPE	current	read-create	StorageType
nlmConfigLogEntryStatus	nlmConfigLogEntry	7	OBJECT-TYPE	current	read-create	RowStatus
nlmStatsGlobalNotificationsLogged	nlmStats	1	OBJECT-TYPE	current	read-only	Counter32	{"units":"notifications"}
nlmStatsGlobalNotificationsBumped	nlmStats	2	OBJECT-TYPE	current	read-only	Counter32	{"units":"notifications"}
nlmStatsLogTable	nlmStats	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlmStatsLogEntry	nlmStatsLogTable	1	OBJECT-TYPE	current	not-accessible	NlmStatsLogEntry	{"augments":"nlmConfigLogEntry"}
nlmStatsLogNotificationsLogged	nlmStatsLogEntry	1	OBJECT-TYPE	current	read-only	Counter32	{"units":"notifications"}
nlmStatsLogNotificationsBumped	nlmStatsLogEntry	2	OBJECT-TYPE	current	read-only	Counter32	{"units":"notifications"}
nlmLogTable	nlmLog	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlmLogEntry	nlmLogTable	1	OBJECT-TYPE	current	not-accessible	NlmLogEntry	{"index":["nlmLogName",
 "nlmLogIndex"]}
nlmLogIndex	nlmLogEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
nlmLogTime	nlmLogEntry	2	OBJECT-TYPE	current	read-only	TimeStamp
nlmLogDateAndTime	nlmLogEntry	3	OBJECT-TYPE	current	read-only	DateAndTime
nlmLogEngineID	nlmLogEntry	4	OBJECT-TYPE	current	read-only	SnmpEngineID
nlmLogEngineTAddress	nlmLogEntry	5	OBJECT-TYPE	current	read-only	TAddress
nlmLogEngineTDomain	nlmLogEntry	6	OBJECT-TYPE	current	read-only	TDomain
nlmLogContextEngineID	nlmLogEntry	7	OBJECT-TYPE	current	read-only	SnmpEngineID
nlmLogContextName	nlmLogEntry	8	OBJECT-TYPE	current	read-only	SnmpAdminString
nlmLogNotificationID	nlmLogEntry	9	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
nlmLogVariableTable	nlmLog	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlmLogVariableEntry	nlmLogVariableTable	1	OBJECT-TYPE	current	not-accessible	NlmLogVariableEntry	{"index":["nlmLogName",
 "nlmLogIndex","nlmLogVariableIndex"]}
nlmLogVariableIndex	nlmLogVariableEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
nlmLogVariableID	nlmLogVariableEntry	2	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
nlmLogVariableValueType	nlmLogVariableEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["counter32",1,
 "unsigned32",2,"timeTicks",3,"integer32",4,"ipAddress",5,"octetString",6,"objectId",7,"counter64",8,
 "opaque",9]}
nlmLogVariableCounter32Val	nlmLogVariableEntry	4	OBJECT-TYPE	current	read-only	Counter32
nlmLogVariableUnsigned32Val	nlmLogVariableEntry	5	OBJECT-TYPE	current	read-only	Unsigned32
nlmLogVariableTimeTicksVal	nlmLogVariableEntry	6	OBJECT-TYPE	current	read-only	TimeTicks
nlmLogVariableInteger32Val	nlmLogVariableEntry	7	OBJECT-TYPE	current	read-only	Integer32
nlmLogVariableOctetStringVal	nlmLogVariableEntry	8	OBJECT-TYPE	current	read-only	OCTET STRING
nlmLogVariableIpAddressVal	nlmLogVariableEntry	9	OBJECT-TYPE	current	read-only	IpAddress
nlmLogVariableOidVal	nlmLogVariableEntry	10	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
nlmLogVariableCounter64Val	nlmLogVariableEntry	11	OBJECT-TYPE	current	read-only	Counter64
nlmLogVariableOpaqueVal	nlmLogVariableEntry	12	OBJECT-TYPE	current	read-only	Opaque
notificationLogMIBConformance	notificationLogMIB	3
notificationLogMIBCompliances	notificationLogMIBConformance	1
notificationLogMIBGroups	notificationLogMIBConformance	2
notificationLogMIBCompliance	notificationLogMIBCompliances	1	MODULE-COMPLIANCE	current
notificationLogConfigGroup	notificationLogMIBGroups	1	OBJECT-GROUP	current			{"objects":["nlmConfigGlobalEntryLimit",
 "nlmConfigGlobalAgeOut","nlmConfigLogFilterName","nlmConfigLogEntryLimit","nlmConfigLogAdminStatus",
 "nlmConfigLogOperStatus","nlmConfigLogStorageType","nlmConfigLogEntryStatus"]}
notificationLogStatsGroup	notificationLogMIBGroups	2	OBJECT-GROUP	current			{"objects":["nlmStatsGlobalNotificationsLogged",
 "nlmStatsGlobalNotificationsBumped","nlmStatsLogNotificationsLogged",
 "nlmStatsLogNotificationsBumped"]}
notificationLogLogGroup	notificationLogMIBGroups	3	OBJECT-GROUP	current			{"objects":["nlmLogTime",
 "nlmLogEngineID","nlmLogEngineTAddress","nlmLogEngineTDomain","nlmLogContextEngineID",
 "nlmLogContextName","nlmLogNotificationID","nlmLogVariableID","nlmLogVariableValueType",
 "nlmLogVariableCounter32Val","nlmLogVariableUnsigned32Val","nlmLogVariableTimeTicksVal",
 "nlmLogVariableInteger32Val","nlmLogVariableOctetStringVal","nlmLogVariableIpAddressVal",
 "nlmLogVariableOidVal","nlmLogVariableCounter64Val","nlmLogVariableOpaqueVal"]}
notificationLogDateGroup	notificationLogMIBGroups	4	OBJECT-GROUP	current			{"objects":["nlmLogDateAndTime"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TimeStamp","DateAndTime","StorageType","RowStatus","TAddress","TDomain"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString","SnmpEngineID"]`,
},
{
name: "OSPF-MIB",
revision: "2006-11-10T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB"],
mentions: [],
anonymousCount: 0,
rank: 64,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[14,0],"oid":".1.3.6.1.2.1"},
],
body: `
ospf	^mib-2	14	MODULE-IDENTITY
ospfGeneralGroup	ospf	1
ospfRouterId	ospfGeneralGroup	1	OBJECT-TYPE	current	read-write	RouterID
ospfAdminStat	ospfGeneralGroup	2	OBJECT-TYPE	current	read-write	Status
ospfVersionNumber	ospfGeneralGroup	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["version2",2]}
ospfAreaBdrRtrStatus	ospfGeneralGroup	4	OBJECT-TYPE	current	read-only	TruthValue
ospfASBdrRtrStatus	ospfGeneralGroup	5	OBJECT-TYPE	current	read-write	TruthValue
ospfExternLsaCount	ospfGeneralGroup	6	OBJECT-TYPE	current	read-only	Gauge32
ospfExternLsaCksumSum	ospfGeneralGroup	7	OBJECT-TYPE	current	read-only	Integer32
ospfTOSSupport	ospfGeneralGroup	8	OBJECT-TYPE	current	read-write	TruthValue
ospfOriginateNewLsas	ospfGeneralGroup	9	OBJECT-TYPE	current	read-only	Counter32
ospfRxNewLsas	ospfGeneralGroup	10	OBJECT-TYPE	current	read-only	Counter32
ospfExtLsdbLimit	ospfGeneralGroup	11	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-1,2147483647],
 "defaultValue":"-1"}
ospfMulticastExtensions	ospfGeneralGroup	12	OBJECT-TYPE	current	read-write	Integer32	{"defaultValue":"0"}
ospfExitOverflowInterval	ospfGeneralGroup	13	OBJECT-TYPE	current	read-write	PositiveInteger	{"defaultValue":"0"}
ospfDemandExtensions	ospfGeneralGroup	14	OBJECT-TYPE	current	read-write	TruthValue
ospfRFC1583Compatibility	ospfGeneralGroup	15	OBJECT-TYPE	current	read-write	TruthValue
ospfOpaqueLsaSupport	ospfGeneralGroup	16	OBJECT-TYPE	current	read-only	TruthValue
ospfReferenceBandwidth	ospfGeneralGroup	17	OBJECT-TYPE	current	read-write	Unsigned32	{"units":"kilobits per second"}
ospfRestartSupport	ospfGeneralGroup	18	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["none",1,
 "plannedOnly",2,"plannedAndUnplanned",3]}
ospfRestartInterval	ospfGeneralGroup	19	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,1800],
 "units":"seconds"}
ospfRestartStrictLsaChecking	ospfGeneralGroup	20	OBJECT-TYPE	current	read-write	TruthValue
ospfRestartStatus	ospfGeneralGroup	21	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["notRestarting",1,
 "plannedRestart",2,"unplannedRestart",3]}
ospfRestartAge	ospfGeneralGroup	22	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"seconds"}
ospfRestartExitReason	ospfGeneralGroup	23	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["none",1,
 "inProgress",2,"completed",3,"timedOut",4,"topologyChanged",5]}
ospfAsLsaCount	ospfGeneralGroup	24	OBJECT-TYPE	current	read-only	Gauge32
ospfAsLsaCksumSum	ospfGeneralGroup	25	OBJECT-TYPE	current	read-only	Unsigned32
ospfStubRouterSupport	ospfGeneralGroup	26	OBJECT-TYPE	current	read-only	TruthValue
ospfStubRouterAdvertisement	ospfGeneralGroup	27	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["doNotAdvertise",1,
 "advertise",2]}
ospfDiscontinuityTime	ospfGeneralGroup	28	OBJECT-TYPE	current	read-only	TimeStamp
ospfAreaTable	ospf	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfAreaEntry	ospfAreaTable	1	OBJECT-TYPE	current	not-accessible	OspfAreaEntry	{"index":["ospfAreaId"]}
ospfAreaId	ospfAreaEntry	1	OBJECT-TYPE	current	read-only	AreaID
ospfAuthType	ospfAreaEntry	2	OBJECT-TYPE	obsolete	read-create	OspfAuthenticationType	{"defaultValue":"none"}
ospfImportAsExtern	ospfAreaEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["importExternal",1,
 "importNoExternal",2,"importNssa",3],"defaultValue":"importExternal"}
ospfSpfRuns	ospfAreaEntry	4	OBJECT-TYPE	current	read-only	Counter32
ospfAreaBdrRtrCount	ospfAreaEntry	5	OBJECT-TYPE	current	read-only	Gauge32
ospfAsBdrRtrCount	ospfAreaEntry	6	OBJECT-TYPE	current	read-only	Gauge32
ospfAreaLsaCount	ospfAreaEntry	7	OBJECT-TYPE	current	read-only	Gauge32
ospfAreaLsaCksumSum	ospfAreaEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"defaultValue":"0"}
ospfAreaSummary	ospfAreaEntry	9	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["noAreaSummary",1,
 "sendAreaSummary",2],"defaultValue":"noAreaSummary"}
ospfAreaStatus	ospfAreaEntry	10	OBJECT-TYPE	current	read-create	RowStatus
ospfAreaNssaTranslatorRole	ospfAreaEntry	11	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["always",1,
 "candidate",2],"defaultValue":"candidate"}
ospfAreaNssaTranslatorState	ospfAreaEntry	12	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["enabled",1,
 "elected",2,"disabled",3]}
ospfAreaNssaTranslatorStabilityInterval	ospfAreaEntry	13	OBJECT-TYPE	current	read-create	PositiveInteger	{"units":"seconds",
 "defaultValue":"40"}
ospfAreaNssaTranslatorEvents	ospfAreaEntry	14	OBJECT-TYPE	current	read-only	Counter32
ospfStubAreaTable	ospf	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfStubAreaEntry	ospfStubAreaTable	1	OBJECT-TYPE	current	not-accessible	OspfStubAreaEntry	{"index":["ospfStubAreaId",
 "ospfStubTOS"]}
ospfStubAreaId	ospfStubAreaEntry	1	OBJECT-TYPE	current	read-only	AreaID
ospfStubTOS	ospfStubAreaEntry	2	OBJECT-TYPE	current	read-only	TOSType
ospfStubMetric	ospfStubAreaEntry	3	OBJECT-TYPE	current	read-create	BigMetric
ospfStubStatus	ospfStubAreaEntry	4	OBJECT-TYPE	current	read-create	RowStatus
ospfStubMetricType	ospfStubAreaEntry	5	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["ospfMetric",1,
 "comparableCost",2,"nonComparable",3],"defaultValue":"ospfMetric"}
ospfLsdbTable	ospf	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfLsdbEntry	ospfLsdbTable	1	OBJECT-TYPE	current	not-accessible	OspfLsdbEntry	{"index":["ospfLsdbAreaId",
 "ospfLsdbType","ospfLsdbLsid","ospfLsdbRouterId"]}
ospfLsdbAreaId	ospfLsdbEntry	1	OBJECT-TYPE	current	read-only	AreaID
ospfLsdbType	ospfLsdbEntry	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["routerLink",1,
 "networkLink",2,"summaryLink",3,"asSummaryLink",4,"asExternalLink",5,"multicastLink",6,
 "nssaExternalLink",7,"areaOpaqueLink",10]}
ospfLsdbLsid	ospfLsdbEntry	3	OBJECT-TYPE	current	read-only	IpAddress
ospfLsdbRouterId	ospfLsdbEntry	4	OBJECT-TYPE	current	read-only	RouterID
ospfLsdbSequence	ospfLsdbEntry	5	OBJECT-TYPE	current	read-only	Integer32
ospfLsdbAge	ospfLsdbEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"units":"seconds"}
ospfLsdbChecksum	ospfLsdbEntry	7	OBJECT-TYPE	current	read-only	Integer32
ospfLsdbAdvertisement	ospfLsdbEntry	8	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,65535]}
ospfAreaRangeTable	ospf	5	OBJECT-TYPE	obsolete	not-accessible	SEQUENCE OF
ospfAreaRangeEntry	ospfAreaRangeTable	1	OBJECT-TYPE	obsolete	not-accessible	OspfAreaRangeEntry	{"index":["ospfAreaRangeAreaId",
 "ospfAreaRangeNet"]}
ospfAreaRangeAreaId	ospfAreaRangeEntry	1	OBJECT-TYPE	obsolete	read-only	AreaID
ospfAreaRangeNet	ospfAreaRangeEntry	2	OBJECT-TYPE	obsolete	read-only	IpAddress
ospfAreaRangeMask	ospfAreaRangeEntry	3	OBJECT-TYPE	obsolete	read-create	IpAddress
ospfAreaRangeStatus	ospfAreaRangeEntry	4	OBJECT-TYPE	obsolete	read-create	RowStatus
ospfAreaRangeEffect	ospfAreaRangeEntry	5	OBJECT-TYPE	obsolete	read-create	INTEGER	{"labels":["advertiseMatching",1,
 "doNotAdvertiseMatching",2],"defaultValue":"advertiseMatching"}
ospfHostTable	ospf	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfHostEntry	ospfHostTable	1	OBJECT-TYPE	current	not-accessible	OspfHostEntry	{"index":["ospfHostIpAddress",
 "ospfHostTOS"]}
ospfHostIpAddress	ospfHostEntry	1	OBJECT-TYPE	current	read-only	IpAddress
ospfHostTOS	ospfHostEntry	2	OBJECT-TYPE	current	read-only	TOSType
ospfHostMetric	ospfHostEntry	3	OBJECT-TYPE	current	read-create	Metric
ospfHostStatus	ospfHostEntry	4	OBJECT-TYPE	current	read-create	RowStatus
ospfHostAreaID	ospfHostEntry	5	OBJECT-TYPE	deprecated	read-only	AreaID
ospfHostCfgAreaID	ospfHostEntry	6	OBJECT-TYPE	current	read-create	AreaID
ospfIfTable	ospf	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfIfEntry	ospfIfTable	1	OBJECT-TYPE	current	not-accessible	OspfIfEntry	{"index":["ospfIfIpAddress",
 "ospfAddressLessIf"]}
ospfIfIpAddress	ospfIfEntry	1	OBJECT-TYPE	current	read-only	IpAddress
ospfAddressLessIf	ospfIfEntry	2	OBJECT-TYPE	current	read-only	InterfaceIndexOrZero
ospfIfAreaId	ospfIfEntry	3	OBJECT-TYPE	current	read-create	AreaID	{"defaultValue":"'00000000'H"}
ospfIfType	ospfIfEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["broadcast",1,"nbma",2,
 "pointToPoint",3,"pointToMultipoint",5]}
ospfIfAdminStat	ospfIfEntry	5	OBJECT-TYPE	current	read-create	Status	{"defaultValue":"enabled"}
ospfIfRtrPriority	ospfIfEntry	6	OBJECT-TYPE	current	read-create	DesignatedRouterPriority	{"defaultValue":"1"}
ospfIfTransitDelay	ospfIfEntry	7	OBJECT-TYPE	current	read-create	UpToMaxAge	{"units":"seconds",
 "defaultValue":"1"}
ospfIfRetransInterval	ospfIfEntry	8	OBJECT-TYPE	current	read-create	UpToMaxAge	{"units":"seconds",
 "defaultValue":"5"}
ospfIfHelloInterval	ospfIfEntry	9	OBJECT-TYPE	current	read-create	HelloRange	{"units":"seconds",
 "defaultValue":"10"}
ospfIfRtrDeadInterval	ospfIfEntry	10	OBJECT-TYPE	current	read-create	PositiveInteger	{"units":"seconds",
 "defaultValue":"40"}
ospfIfPollInterval	ospfIfEntry	11	OBJECT-TYPE	current	read-create	PositiveInteger	{"units":"seconds",
 "defaultValue":"120"}
ospfIfState	ospfIfEntry	12	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["down",1,"loopback",2,
 "waiting",3,"pointToPoint",4,"designatedRouter",5,"backupDesignatedRouter",6,
 "otherDesignatedRouter",7],"defaultValue":"down"}
ospfIfDesignatedRouter	ospfIfEntry	13	OBJECT-TYPE	current	read-only	IpAddress	{"defaultValue":"'00000000'H"}
ospfIfBackupDesignatedRouter	ospfIfEntry	14	OBJECT-TYPE	current	read-only	IpAddress	{"defaultValue":"'00000000'H"}
ospfIfEvents	ospfIfEntry	15	OBJECT-TYPE	current	read-only	Counter32
ospfIfAuthKey	ospfIfEntry	16	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,256],
 "defaultValue":"'0000000000000000'H"}
ospfIfStatus	ospfIfEntry	17	OBJECT-TYPE	current	read-create	RowStatus
ospfIfMulticastForwarding	ospfIfEntry	18	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["blocked",1,
 "multicast",2,"unicast",3],"defaultValue":"blocked"}
ospfIfDemand	ospfIfEntry	19	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
ospfIfAuthType	ospfIfEntry	20	OBJECT-TYPE	current	read-create	OspfAuthenticationType	{"defaultValue":"none"}
ospfIfLsaCount	ospfIfEntry	21	OBJECT-TYPE	current	read-only	Gauge32
ospfIfLsaCksumSum	ospfIfEntry	22	OBJECT-TYPE	current	read-only	Unsigned32
ospfIfDesignatedRouterId	ospfIfEntry	23	OBJECT-TYPE	current	read-only	RouterID
ospfIfBackupDesignatedRouterId	ospfIfEntry	24	OBJECT-TYPE	current	read-only	RouterID
ospfIfMetricTable	ospf	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfIfMetricEntry	ospfIfMetricTable	1	OBJECT-TYPE	current	not-accessible	OspfIfMetricEntry	{"index":["ospfIfMetricIpAddress",
 "ospfIfMetricAddressLessIf","ospfIfMetricTOS"]}
ospfIfMetricIpAddress	ospfIfMetricEntry	1	OBJECT-TYPE	current	read-only	IpAddress
ospfIfMetricAddressLessIf	ospfIfMetricEntry	2	OBJECT-TYPE	current	read-only	InterfaceIndexOrZero
ospfIfMetricTOS	ospfIfMetricEntry	3	OBJECT-TYPE	current	read-only	TOSType
ospfIfMetricValue	ospfIfMetricEntry	4	OBJECT-TYPE	current	read-create	Metric
ospfIfMetricStatus	ospfIfMetricEntry	5	OBJECT-TYPE	current	read-create	RowStatus
ospfVirtIfTable	ospf	9	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfVirtIfEntry	ospfVirtIfTable	1	OBJECT-TYPE	current	not-accessible	OspfVirtIfEntry	{"index":["ospfVirtIfAreaId",
 "ospfVirtIfNeighbor"]}
ospfVirtIfAreaId	ospfVirtIfEntry	1	OBJECT-TYPE	current	read-only	AreaID
ospfVirtIfNeighbor	ospfVirtIfEntry	2	OBJECT-TYPE	current	read-only	RouterID
ospfVirtIfTransitDelay	ospfVirtIfEntry	3	OBJECT-TYPE	current	read-create	UpToMaxAge	{"units":"seconds",
 "defaultValue":"1"}
ospfVirtIfRetransInterval	ospfVirtIfEntry	4	OBJECT-TYPE	current	read-create	UpToMaxAge	{"units":"seconds",
 "defaultValue":"5"}
ospfVirtIfHelloInterval	ospfVirtIfEntry	5	OBJECT-TYPE	current	read-create	HelloRange	{"units":"seconds",
 "defaultValue":"10"}
ospfVirtIfRtrDeadInterval	ospfVirtIfEntry	6	OBJECT-TYPE	current	read-create	PositiveInteger	{"units":"seconds",
 "defaultValue":"60"}
ospfVirtIfState	ospfVirtIfEntry	7	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["down",1,
 "pointToPoint",4],"defaultValue":"down"}
ospfVirtIfEvents	ospfVirtIfEntry	8	OBJECT-TYPE	current	read-only	Counter32
ospfVirtIfAuthKey	ospfVirtIfEntry	9	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,256],
 "defaultValue":"'0000000000000000'H"}
ospfVirtIfStatus	ospfVirtIfEntry	10	OBJECT-TYPE	current	read-create	RowStatus
ospfVirtIfAuthType	ospfVirtIfEntry	11	OBJECT-TYPE	current	read-create	OspfAuthenticationType	{"defaultValue":"none"}
ospfVirtIfLsaCount	ospfVirtIfEntry	12	OBJECT-TYPE	current	read-only	Gauge32
ospfVirtIfLsaCksumSum	ospfVirtIfEntry	13	OBJECT-TYPE	current	read-only	Unsigned32
ospfNbrTable	ospf	10	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfNbrEntry	ospfNbrTable	1	OBJECT-TYPE	current	not-accessible	OspfNbrEntry	{"index":["ospfNbrIpAddr",
 "ospfNbrAddressLessIndex"]}
ospfNbrIpAddr	ospfNbrEntry	1	OBJECT-TYPE	current	read-only	IpAddress
ospfNbrAddressLessIndex	ospfNbrEntry	2	OBJECT-TYPE	current	read-only	InterfaceIndexOrZero
ospfNbrRtrId	ospfNbrEntry	3	OBJECT-TYPE	current	read-only	RouterID	{"defaultValue":"'00000000'H"}
ospfNbrOptions	ospfNbrEntry	4	OBJECT-TYPE	current	read-only	Integer32	{"defaultValue":"0"}
ospfNbrPriority	ospfNbrEntry	5	OBJECT-TYPE	current	read-create	DesignatedRouterPriority	{"defaultValue":"1"}
ospfNbrState	ospfNbrEntry	6	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["down",1,"attempt",2,
 "init",3,"twoWay",4,"exchangeStart",5,"exchange",6,"loading",7,"full",8],"defaultValue":"down"}
ospfNbrEvents	ospfNbrEntry	7	OBJECT-TYPE	current	read-only	Counter32
ospfNbrLsRetransQLen	ospfNbrEntry	8	OBJECT-TYPE	current	read-only	Gauge32
ospfNbmaNbrStatus	ospfNbrEntry	9	OBJECT-TYPE	current	read-create	RowStatus
ospfNbmaNbrPermanence	ospfNbrEntry	10	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["dynamic",1,
 "permanent",2],"defaultValue":"permanent"}
ospfNbrHelloSuppressed	ospfNbrEntry	11	OBJECT-TYPE	current	read-only	TruthValue
ospfNbrRestartHelperStatus	ospfNbrEntry	12	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["notHelping",1,
 "helping",2]}
ospfNbrRestartHelperAge	ospfNbrEntry	13	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"seconds"}
ospfNbrRestartHelperExitReason	ospfNbrEntry	14	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["none",1,
 "inProgress",2,"completed",3,"timedOut",4,"topologyChanged",5]}
ospfVirtNbrTable	ospf	11	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfVirtNbrEntry	ospfVirtNbrTable	1	OBJECT-TYPE	current	not-accessible	OspfVirtNbrEntry	{"index":["ospfVirtNbrArea",
 "ospfVirtNbrRtrId"]}
ospfVirtNbrArea	ospfVirtNbrEntry	1	OBJECT-TYPE	current	read-only	AreaID
ospfVirtNbrRtrId	ospfVirtNbrEntry	2	OBJECT-TYPE	current	read-only	RouterID
ospfVirtNbrIpAddr	ospfVirtNbrEntry	3	OBJECT-TYPE	current	read-only	IpAddress
ospfVirtNbrOptions	ospfVirtNbrEntry	4	OBJECT-TYPE	current	read-only	Integer32
ospfVirtNbrState	ospfVirtNbrEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["down",1,
 "attempt",2,"init",3,"twoWay",4,"exchangeStart",5,"exchange",6,"loading",7,"full",8]}
ospfVirtNbrEvents	ospfVirtNbrEntry	6	OBJECT-TYPE	current	read-only	Counter32
ospfVirtNbrLsRetransQLen	ospfVirtNbrEntry	7	OBJECT-TYPE	current	read-only	Gauge32
ospfVirtNbrHelloSuppressed	ospfVirtNbrEntry	8	OBJECT-TYPE	current	read-only	TruthValue
ospfVirtNbrRestartHelperStatus	ospfVirtNbrEntry	9	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["notHelping",1,
 "helping",2]}
ospfVirtNbrRestartHelperAge	ospfVirtNbrEntry	10	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"seconds"}
ospfVirtNbrRestartHelperExitReason	ospfVirtNbrEntry	11	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["none",1,
 "inProgress",2,"completed",3,"timedOut",4,"topologyChanged",5]}
ospfExtLsdbTable	ospf	12	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
ospfExtLsdbEntry	ospfExtLsdbTable	1	OBJECT-TYPE	deprecated	not-accessible	OspfExtLsdbEntry	{"index":["ospfExtLsdbType",
 "ospfExtLsdbLsid","ospfExtLsdbRouterId"]}
ospfExtLsdbType	ospfExtLsdbEntry	1	OBJECT-TYPE	deprecated	read-only	INTEGER	{"labels":["asExternalLink",5]}
ospfExtLsdbLsid	ospfExtLsdbEntry	2	OBJECT-TYPE	deprecated	read-only	IpAddress
ospfExtLsdbRouterId	ospfExtLsdbEntry	3	OBJECT-TYPE	deprecated	read-only	RouterID
ospfExtLsdbSequence	ospfExtLsdbEntry	4	OBJECT-TYPE	deprecated	read-only	Integer32
ospfExtLsdbAge	ospfExtLsdbEntry	5	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"seconds"}
ospfExtLsdbChecksum	ospfExtLsdbEntry	6	OBJECT-TYPE	deprecated	read-only	Integer32
ospfExtLsdbAdvertisement	ospfExtLsdbEntry	7	OBJECT-TYPE	deprecated	read-only	OCTET STRING	{"ranges":[36,36]}
ospfRouteGroup	ospf	13
ospfIntraArea	ospfRouteGroup	1
ospfInterArea	ospfRouteGroup	2
ospfExternalType1	ospfRouteGroup	3
ospfExternalType2	ospfRouteGroup	4
ospfAreaAggregateTable	ospf	14	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfAreaAggregateEntry	ospfAreaAggregateTable	1	OBJECT-TYPE	current	not-accessible	OspfAreaAggregateEntry	{"index":["ospfAreaAggregateAreaID",
 "ospfAreaAggregateLsdbType","ospfAreaAggregateNet","ospfAreaAggregateMask"]}
ospfAreaAggregateAreaID	ospfAreaAggregateEntry	1	OBJECT-TYPE	current	read-only	AreaID
ospfAreaAggregateLsdbType	ospfAreaAggregateEntry	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["summaryLink",3,
 "nssaExternalLink",7]}
ospfAreaAggregateNet	ospfAreaAggregateEntry	3	OBJECT-TYPE	current	read-only	IpAddress
ospfAreaAggregateMask	ospfAreaAggregateEntry	4	OBJECT-TYPE	current	read-only	IpAddress
ospfAreaAggregateStatus	ospfAreaAggregateEntry	5	OBJECT-TYPE	current	read-create	RowStatus
ospfAreaAggregateEffect	ospfAreaAggregateEntry	6	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["advertiseMatching",1,
 "doNotAdvertiseMatching",2],"defaultValue":"advertiseMatching"}
ospfAreaAggregateExtRouteTag	ospfAreaAggregateEntry	7	OBJECT-TYPE	current	read-create	Unsigned32	{"defaultValue":"0"}
ospfLocalLsdbTable	ospf	17	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfLocalLsdbEntry	ospfLocalLsdbTable	1	OBJECT-TYPE	current	not-accessible	OspfLocalLsdbEntry	{"index":["ospfLocalLsdbIpAddress",
 "ospfLocalLsdbAddressLessIf","ospfLocalLsdbType","ospfLocalLsdbLsid","ospfLocalLsdbRouterId"]}
ospfLocalLsdbIpAddress	ospfLocalLsdbEntry	1	OBJECT-TYPE	current	not-accessible	IpAddress
ospfLocalLsdbAddressLessIf	ospfLocalLsdbEntry	2	OBJECT-TYPE	current	not-accessible	InterfaceIndexOrZero
ospfLocalLsdbType	ospfLocalLsdbEntry	3	OBJECT-TYPE	current	not-accessible	INTEGER	{"labels":["localOpaqueLink",9]}
ospfLocalLsdbLsid	ospfLocalLsdbEntry	4	OBJECT-TYPE	current	not-accessible	IpAddress
ospfLocalLsdbRouterId	ospfLocalLsdbEntry	5	OBJECT-TYPE	current	not-accessible	RouterID
ospfLocalLsdbSequence	ospfLocalLsdbEntry	6	OBJECT-TYPE	current	read-only	Integer32
ospfLocalLsdbAge	ospfLocalLsdbEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"units":"seconds"}
ospfLocalLsdbChecksum	ospfLocalLsdbEntry	8	OBJECT-TYPE	current	read-only	Integer32
ospfLocalLsdbAdvertisement	ospfLocalLsdbEntry	9	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,65535]}
ospfVirtLocalLsdbTable	ospf	18	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfVirtLocalLsdbEntry	ospfVirtLocalLsdbTable	1	OBJECT-TYPE	current	not-accessible	OspfVirtLocalLsdbEntry	{"index":["ospfVirtLocalLsdbTransitArea",
 "ospfVirtLocalLsdbNeighbor","ospfVirtLocalLsdbType","ospfVirtLocalLsdbLsid",
 "ospfVirtLocalLsdbRouterId"]}
ospfVirtLocalLsdbTransitArea	ospfVirtLocalLsdbEntry	1	OBJECT-TYPE	current	not-accessible	AreaID
ospfVirtLocalLsdbNeighbor	ospfVirtLocalLsdbEntry	2	OBJECT-TYPE	current	not-accessible	RouterID
ospfVirtLocalLsdbType	ospfVirtLocalLsdbEntry	3	OBJECT-TYPE	current	not-accessible	INTEGER	{"labels":["localOpaqueLink",9]}
ospfVirtLocalLsdbLsid	ospfVirtLocalLsdbEntry	4	OBJECT-TYPE	current	not-accessible	IpAddress
ospfVirtLocalLsdbRouterId	ospfVirtLocalLsdbEntry	5	OBJECT-TYPE	current	not-accessible	RouterID
ospfVirtLocalLsdbSequence	ospfVirtLocalLsdbEntry	6	OBJECT-TYPE	current	read-only	Integer32
ospfVirtLocalLsdbAge	ospfVirtLocalLsdbEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"units":"seconds"}
ospfVirtLocalLsdbChecksum	ospfVirtLocalLsdbEntry	8	OBJECT-TYPE	current	read-only	Integer32
ospfVirtLocalLsdbAdvertisement	ospfVirtLocalLsdbEntry	9	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,65535]}
ospfAsLsdbTable	ospf	19	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfAsLsdbEntry	ospfAsLsdbTable	1	OBJECT-TYPE	current	not-accessible	OspfAsLsdbEntry	{"index":["ospfAsLsdbType",
 "ospfAsLsdbLsid","ospfAsLsdbRouterId"]}
ospfAsLsdbType	ospfAsLsdbEntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"labels":["asExternalLink",5,
 "asOpaqueLink",11]}
ospfAsLsdbLsid	ospfAsLsdbEntry	2	OBJECT-TYPE	current	not-accessible	IpAddress
ospfAsLsdbRouterId	ospfAsLsdbEntry	3	OBJECT-TYPE	current	not-accessible	RouterID
ospfAsLsdbSequence	ospfAsLsdbEntry	4	OBJECT-TYPE	current	read-only	Integer32
ospfAsLsdbAge	ospfAsLsdbEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"units":"seconds"}
ospfAsLsdbChecksum	ospfAsLsdbEntry	6	OBJECT-TYPE	current	read-only	Integer32
ospfAsLsdbAdvertisement	ospfAsLsdbEntry	7	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,65535]}
ospfAreaLsaCountTable	ospf	20	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ospfAreaLsaCountEntry	ospfAreaLsaCountTable	1	OBJECT-TYPE	current	not-accessible	OspfAreaLsaCountEntry	{"index":["ospfAreaLsaCountAreaId",
 "ospfAreaLsaCountLsaType"]}
ospfAreaLsaCountAreaId	ospfAreaLsaCountEntry	1	OBJECT-TYPE	current	not-accessible	AreaID
ospfAreaLsaCountLsaType	ospfAreaLsaCountEntry	2	OBJECT-TYPE	current	not-accessible	INTEGER	{"labels":["routerLink",1,
 "networkLink",2,"summaryLink",3,"asSummaryLink",4,"multicastLink",6,"nssaExternalLink",7,
 "areaOpaqueLink",10]}
ospfAreaLsaCountNumber	ospfAreaLsaCountEntry	3	OBJECT-TYPE	current	read-only	Gauge32
ospfConformance	ospf	15
ospfGroups	ospfConformance	1
ospfCompliances	ospfConformance	2
ospfCompliance	ospfCompliances	1	MODULE-COMPLIANCE	deprecated
ospfCompliance2	ospfCompliances	2	MODULE-COMPLIANCE	current
ospfComplianceObsolete	ospfCompliances	3	MODULE-COMPLIANCE	obsolete
ospfBasicGroup	ospfGroups	1	OBJECT-GROUP	deprecated			{"objects":["ospfRouterId","ospfAdminStat",
 "ospfVersionNumber","ospfAreaBdrRtrStatus","ospfASBdrRtrStatus","ospfExternLsaCount",
 "ospfExternLsaCksumSum","ospfTOSSupport","ospfOriginateNewLsas","ospfRxNewLsas","ospfExtLsdbLimit",
 "ospfMulticastExtensions","ospfExitOverflowInterval","ospfDemandExtensions"]}
ospfAreaGroup	ospfGroups	2	OBJECT-GROUP	deprecated			{"objects":["ospfAreaId","ospfImportAsExtern",
 "ospfSpfRuns","ospfAreaBdrRtrCount","ospfAsBdrRtrCount","ospfAreaLsaCount","ospfAreaLsaCksumSum",
 "ospfAreaSummary","ospfAreaStatus"]}
ospfStubAreaGroup	ospfGroups	3	OBJECT-GROUP	current			{"objects":["ospfStubAreaId","ospfStubTOS",
 "ospfStubMetric","ospfStubStatus","ospfStubMetricType"]}
ospfLsdbGroup	ospfGroups	4	OBJECT-GROUP	current			{"objects":["ospfLsdbAreaId","ospfLsdbType",
 "ospfLsdbLsid","ospfLsdbRouterId","ospfLsdbSequence","ospfLsdbAge","ospfLsdbChecksum",
 "ospfLsdbAdvertisement"]}
ospfAreaRangeGroup	ospfGroups	5	OBJECT-GROUP	obsolete			{"objects":["ospfAreaRangeAreaId",
 "ospfAreaRangeNet","ospfAreaRangeMask","ospfAreaRangeStatus","ospfAreaRangeEffect"]}
ospfHostGroup	ospfGroups	6	OBJECT-GROUP	deprecated			{"objects":["ospfHostIpAddress","ospfHostTOS",
 "ospfHostMetric","ospfHostStatus","ospfHostAreaID"]}
ospfIfGroup	ospfGroups	7	OBJECT-GROUP	deprecated			{"objects":["ospfIfIpAddress","ospfAddressLessIf",
 "ospfIfAreaId","ospfIfType","ospfIfAdminStat","ospfIfRtrPriority","ospfIfTransitDelay",
 "ospfIfRetransInterval","ospfIfHelloInterval","ospfIfRtrDeadInterval","ospfIfPollInterval",
 "ospfIfState","ospfIfDesignatedRouter","ospfIfBackupDesignatedRouter","ospfIfEvents",
 "ospfIfAuthType","ospfIfAuthKey","ospfIfStatus","ospfIfMulticastForwarding","ospfIfDemand"]}
ospfIfMetricGroup	ospfGroups	8	OBJECT-GROUP	current			{"objects":["ospfIfMetricIpAddress",
 "ospfIfMetricAddressLessIf","ospfIfMetricTOS","ospfIfMetricValue","ospfIfMetricStatus"]}
ospfVirtIfGroup	ospfGroups	9	OBJECT-GROUP	deprecated			{"objects":["ospfVirtIfAreaId",
 "ospfVirtIfNeighbor","ospfVirtIfTransitDelay","ospfVirtIfRetransInterval","ospfVirtIfHelloInterval",
 "ospfVirtIfRtrDeadInterval","ospfVirtIfState","ospfVirtIfEvents","ospfVirtIfAuthType",
 "ospfVirtIfAuthKey","ospfVirtIfStatus"]}
ospfNbrGroup	ospfGroups	10	OBJECT-GROUP	deprecated			{"objects":["ospfNbrIpAddr",
 "ospfNbrAddressLessIndex","ospfNbrRtrId","ospfNbrOptions","ospfNbrPriority","ospfNbrState",
 "ospfNbrEvents","ospfNbrLsRetransQLen","ospfNbmaNbrStatus","ospfNbmaNbrPermanence",
 "ospfNbrHelloSuppressed"]}
ospfVirtNbrGroup	ospfGroups	11	OBJECT-GROUP	deprecated			{"objects":["ospfVirtNbrArea",
 "ospfVirtNbrRtrId","ospfVirtNbrIpAddr","ospfVirtNbrOptions","ospfVirtNbrState","ospfVirtNbrEvents",
 "ospfVirtNbrLsRetransQLen","ospfVirtNbrHelloSuppressed"]}
ospfExtLsdbGroup	ospfGroups	12	OBJECT-GROUP	deprecated			{"objects":["ospfExtLsdbType",
 "ospfExtLsdbLsid","ospfExtLsdbRouterId","ospfExtLsdbSequence","ospfExtLsdbAge",
 "ospfExtLsdbChecksum","ospfExtLsdbAdvertisement"]}
ospfAreaAggregateGroup	ospfGroups	13	OBJECT-GROUP	deprecated			{"objects":["ospfAreaAggregateAreaID",
 "ospfAreaAggregateLsdbType","ospfAreaAggregateNet","ospfAreaAggregateMask",
 "ospfAreaAggregateStatus","ospfAreaAggregateEffect"]}
ospfLocalLsdbGroup	ospfGroups	14	OBJECT-GROUP	current			{"objects":["ospfLocalLsdbSequence",
 "ospfLocalLsdbAge","ospfLocalLsdbChecksum","ospfLocalLsdbAdvertisement"]}
ospfVirtLocalLsdbGroup	ospfGroups	15	OBJECT-GROUP	current			{"objects":["ospfVirtLocalLsdbSequence",
 "ospfVirtLocalLsdbAge","ospfVirtLocalLsdbChecksum","ospfVirtLocalLsdbAdvertisement"]}
ospfAsLsdbGroup	ospfGroups	16	OBJECT-GROUP	current			{"objects":["ospfAsLsdbSequence",
 "ospfAsLsdbAge","ospfAsLsdbChecksum","ospfAsLsdbAdvertisement"]}
ospfBasicGroup2	ospfGroups	17	OBJECT-GROUP	current			{"objects":["ospfRouterId","ospfAdminStat",
 "ospfVersionNumber","ospfAreaBdrRtrStatus","ospfASBdrRtrStatus","ospfExternLsaCount",
 "ospfExternLsaCksumSum","ospfTOSSupport","ospfOriginateNewLsas","ospfRxNewLsas","ospfExtLsdbLimit",
 "ospfMulticastExtensions","ospfExitOverflowInterval","ospfDemandExtensions",
 "ospfRFC1583Compatibility","ospfOpaqueLsaSupport","ospfReferenceBandwidth","ospfRestartSupport",
 "ospfRestartInterval","ospfRestartStrictLsaChecking","ospfRestartStatus","ospfRestartAge",
 "ospfRestartExitReason","ospfAsLsaCount","ospfAsLsaCksumSum","ospfStubRouterSupport",
 "ospfStubRouterAdvertisement","ospfDiscontinuityTime"]}
ospfAreaGroup2	ospfGroups	18	OBJECT-GROUP	current			{"objects":["ospfAreaId","ospfImportAsExtern",
 "ospfSpfRuns","ospfAreaBdrRtrCount","ospfAsBdrRtrCount","ospfAreaLsaCount","ospfAreaLsaCksumSum",
 "ospfAreaSummary","ospfAreaStatus","ospfAreaNssaTranslatorRole","ospfAreaNssaTranslatorState",
 "ospfAreaNssaTranslatorStabilityInterval","ospfAreaNssaTranslatorEvents"]}
ospfIfGroup2	ospfGroups	19	OBJECT-GROUP	current			{"objects":["ospfIfIpAddress","ospfAddressLessIf",
 "ospfIfAreaId","ospfIfType","ospfIfAdminStat","ospfIfRtrPriority","ospfIfTransitDelay",
 "ospfIfRetransInterval","ospfIfHelloInterval","ospfIfRtrDeadInterval","ospfIfPollInterval",
 "ospfIfState","ospfIfDesignatedRouter","ospfIfBackupDesignatedRouter","ospfIfEvents",
 "ospfIfAuthType","ospfIfAuthKey","ospfIfStatus","ospfIfMulticastForwarding","ospfIfDemand",
 "ospfIfLsaCount","ospfIfLsaCksumSum"]}
ospfVirtIfGroup2	ospfGroups	20	OBJECT-GROUP	current			{"objects":["ospfVirtIfAreaId",
 "ospfVirtIfNeighbor","ospfVirtIfTransitDelay","ospfVirtIfRetransInterval","ospfVirtIfHelloInterval",
 "ospfVirtIfRtrDeadInterval","ospfVirtIfState","ospfVirtIfEvents","ospfVirtIfAuthType",
 "ospfVirtIfAuthKey","ospfVirtIfStatus","ospfVirtIfLsaCount","ospfVirtIfLsaCksumSum",
 "ospfIfDesignatedRouterId","ospfIfBackupDesignatedRouterId"]}
ospfNbrGroup2	ospfGroups	21	OBJECT-GROUP	current			{"objects":["ospfNbrIpAddr",
 "ospfNbrAddressLessIndex","ospfNbrRtrId","ospfNbrOptions","ospfNbrPriority","ospfNbrState",
 "ospfNbrEvents","ospfNbrLsRetransQLen","ospfNbmaNbrStatus","ospfNbmaNbrPermanence",
 "ospfNbrHelloSuppressed","ospfNbrRestartHelperStatus","ospfNbrRestartHelperAge",
 "ospfNbrRestartHelperExitReason"]}
ospfVirtNbrGroup2	ospfGroups	22	OBJECT-GROUP	current			{"objects":["ospfVirtNbrArea",
 "ospfVirtNbrRtrId","ospfVirtNbrIpAddr","ospfVirtNbrOptions","ospfVirtNbrState","ospfVirtNbrEvents",
 "ospfVirtNbrLsRetransQLen","ospfVirtNbrHelloSuppressed","ospfVirtNbrRestartHelperStatus",
 "ospfVirtNbrRestartHelperAge","ospfVirtNbrRestartHelperExitReason"]}
ospfAreaAggregateGroup2	ospfGroups	23	OBJECT-GROUP	current			{"objects":["ospfAreaAggregateAreaID",
 "ospfAreaAggregateLsdbType","ospfAreaAggregateNet","ospfAreaAggregateMask",
 "ospfAreaAggregateStatus","ospfAreaAggregateEffect","ospfAreaAggregateExtRouteTag"]}
ospfAreaLsaCountGroup	ospfGroups	24	OBJECT-GROUP	current			{"objects":["ospfAreaLsaCountNumber"]}
ospfHostGroup2	ospfGroups	25	OBJECT-GROUP	current			{"objects":["ospfHostIpAddress","ospfHostTOS",
 "ospfHostMetric","ospfHostStatus","ospfHostCfgAreaID"]}
ospfObsoleteGroup	ospfGroups	26	OBJECT-GROUP	obsolete			{"objects":["ospfAuthType"]}

AreaID	1	IpAddress
RouterID	1	IpAddress
Metric	1	Integer32	{"ranges":[0,65535],"hint":"d-0"}
BigMetric	1	Integer32	{"ranges":[0,16777215],"hint":"d-0"}
Status	1	INTEGER	{"labels":["enabled",1,"disabled",2]}
PositiveInteger	1	Integer32	{"ranges":[0,2147483647],"hint":"d-0"}
HelloRange	1	Integer32	{"ranges":[1,65535],"hint":"d-0"}
UpToMaxAge	1	Integer32	{"ranges":[0,3600],"hint":"d-0"}
DesignatedRouterPriority	1	Integer32	{"ranges":[0,255],"hint":"d-0"}
TOSType	1	Integer32	{"ranges":[0,30],"hint":"d-0"}
OspfAuthenticationType	1	INTEGER	{"labels":["none",0,"simplePassword",1,"md5",2]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TruthValue","RowStatus","TimeStamp"]
IF-MIB	["InterfaceIndexOrZero"]`,
},
{
name: "OSPF-TRAP-MIB",
revision: "2006-11-10T00:00Z",
imports: ["OSPF-MIB"],
mentions: [],
anonymousCount: 0,
rank: 65,
firstAnonymous: 0,
anchors: [
  {"name":"ospf","from":"OSPF-MIB","children":[16,0],"oid":".1.3.6.1.2.1.14"},
],
body: `
ospfTrap	^ospf	16	MODULE-IDENTITY
ospfTrapControl	ospfTrap	1
ospfTraps	ospfTrap	2
ospfSetTrap	ospfTrapControl	1	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[4,4]}
ospfConfigErrorType	ospfTrapControl	2	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["badVersion",1,
 "areaMismatch",2,"unknownNbmaNbr",3,"unknownVirtualNbr",4,"authTypeMismatch",5,"authFailure",6,
 "netMaskMismatch",7,"helloIntervalMismatch",8,"deadIntervalMismatch",9,"optionMismatch",10,
 "mtuMismatch",11,"duplicateRouterId",12,"noError",13]}
ospfPacketType	ospfTrapControl	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["hello",1,
 "dbDescript",2,"lsReq",3,"lsUpdate",4,"lsAck",5,"nullPacket",6]}
ospfPacketSrc	ospfTrapControl	4	OBJECT-TYPE	current	read-only	IpAddress
ospfVirtIfStateChange	ospfTraps	1	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtIfAreaId","ospfVirtIfNeighbor","ospfVirtIfState"]}
ospfNbrStateChange	ospfTraps	2	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfNbrIpAddr","ospfNbrAddressLessIndex","ospfNbrRtrId","ospfNbrState"]}
ospfVirtNbrStateChange	ospfTraps	3	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtNbrArea","ospfVirtNbrRtrId","ospfVirtNbrState"]}
ospfIfConfigError	ospfTraps	4	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfIfIpAddress","ospfAddressLessIf","ospfPacketSrc","ospfConfigErrorType","ospfPacketType"]}
ospfVirtIfConfigError	ospfTraps	5	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtIfAreaId","ospfVirtIfNeighbor","ospfConfigErrorType","ospfPacketType"]}
ospfIfAuthFailure	ospfTraps	6	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfIfIpAddress","ospfAddressLessIf","ospfPacketSrc","ospfConfigErrorType","ospfPacketType"]}
ospfVirtIfAuthFailure	ospfTraps	7	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtIfAreaId","ospfVirtIfNeighbor","ospfConfigErrorType","ospfPacketType"]}
ospfIfRxBadPacket	ospfTraps	8	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfIfIpAddress","ospfAddressLessIf","ospfPacketSrc","ospfPacketType"]}
ospfVirtIfRxBadPacket	ospfTraps	9	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtIfAreaId","ospfVirtIfNeighbor","ospfPacketType"]}
ospfTxRetransmit	ospfTraps	10	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfIfIpAddress","ospfAddressLessIf","ospfNbrRtrId","ospfPacketType","ospfLsdbType","ospfLsdbLsid",
 "ospfLsdbRouterId"]}
ospfVirtIfTxRetransmit	ospfTraps	11	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtIfAreaId","ospfVirtIfNeighbor","ospfPacketType","ospfLsdbType","ospfLsdbLsid",
 "ospfLsdbRouterId"]}
ospfOriginateLsa	ospfTraps	12	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfLsdbAreaId","ospfLsdbType","ospfLsdbLsid","ospfLsdbRouterId"]}
ospfMaxAgeLsa	ospfTraps	13	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId","ospfLsdbAreaId",
 "ospfLsdbType","ospfLsdbLsid","ospfLsdbRouterId"]}
ospfLsdbOverflow	ospfTraps	14	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfExtLsdbLimit"]}
ospfLsdbApproachingOverflow	ospfTraps	15	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfExtLsdbLimit"]}
ospfIfStateChange	ospfTraps	16	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfIfIpAddress","ospfAddressLessIf","ospfIfState"]}
ospfNssaTranslatorStatusChange	ospfTraps	17	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfAreaId","ospfAreaNssaTranslatorState"]}
ospfRestartStatusChange	ospfTraps	18	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfRestartStatus","ospfRestartInterval","ospfRestartExitReason"]}
ospfNbrRestartHelperStatusChange	ospfTraps	19	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfNbrIpAddr","ospfNbrAddressLessIndex","ospfNbrRtrId","ospfNbrRestartHelperStatus",
 "ospfNbrRestartHelperAge","ospfNbrRestartHelperExitReason"]}
ospfVirtNbrRestartHelperStatusChange	ospfTraps	20	NOTIFICATION-TYPE	current			{"objects":["ospfRouterId",
 "ospfVirtNbrArea","ospfVirtNbrRtrId","ospfVirtNbrRestartHelperStatus","ospfVirtNbrRestartHelperAge",
 "ospfVirtNbrRestartHelperExitReason"]}
ospfTrapConformance	ospfTrap	3
ospfTrapGroups	ospfTrapConformance	1
ospfTrapCompliances	ospfTrapConformance	2
ospfTrapCompliance	ospfTrapCompliances	1	MODULE-COMPLIANCE	obsolete
ospfTrapCompliance2	ospfTrapCompliances	2	MODULE-COMPLIANCE	current
ospfTrapControlGroup	ospfTrapGroups	1	OBJECT-GROUP	current			{"objects":["ospfSetTrap",
 "ospfConfigErrorType","ospfPacketType","ospfPacketSrc"]}
ospfTrapEventGroup	ospfTrapGroups	2	NOTIFICATION-GROUP	current			{"objects":["ospfVirtIfStateChange",
 "ospfNbrStateChange","ospfVirtNbrStateChange","ospfIfConfigError","ospfVirtIfConfigError",
 "ospfIfAuthFailure","ospfVirtIfAuthFailure","ospfIfRxBadPacket","ospfVirtIfRxBadPacket",
 "ospfTxRetransmit","ospfVirtIfTxRetransmit","ospfOriginateLsa","ospfMaxAgeLsa","ospfLsdbOverflow",
 "ospfLsdbApproachingOverflow","ospfIfStateChange","ospfNssaTranslatorStatusChange",
 "ospfRestartStatusChange","ospfNbrRestartHelperStatusChange","ospfVirtNbrRestartHelperStatusChange"]}


OSPF-MIB	["ospfRouterId","ospfIfIpAddress","ospfAddressLessIf","ospfIfState","ospfVirtIfAreaId",
 "ospfVirtIfNeighbor","ospfVirtIfState","ospfNbrIpAddr","ospfNbrAddressLessIndex","ospfNbrRtrId",
 "ospfNbrState","ospfVirtNbrArea","ospfVirtNbrRtrId","ospfVirtNbrState","ospfLsdbType",
 "ospfLsdbLsid","ospfLsdbRouterId","ospfLsdbAreaId","ospfExtLsdbLimit","ospf","ospfAreaId",
 "ospfAreaNssaTranslatorState","ospfRestartStatus","ospfRestartInterval","ospfRestartExitReason",
 "ospfNbrRestartHelperStatus","ospfNbrRestartHelperAge","ospfNbrRestartHelperExitReason",
 "ospfVirtNbrRestartHelperStatus","ospfVirtNbrRestartHelperAge","ospfVirtNbrRestartHelperExitReason"]`,
},
{
name: "P-BRIDGE-MIB",
revision: "2006-01-09T00:00Z",
imports: ["SNMPv2-TC","BRIDGE-MIB"],
mentions: [],
anonymousCount: 0,
rank: 66,
firstAnonymous: 0,
anchors: [
  {"name":"dot1dBridge","from":"BRIDGE-MIB","children":[6,0],"oid":".1.3.6.1.2.1.17"},
  {"name":"dot1dTp","from":"BRIDGE-MIB","children":[5,38,6,43],"oid":".1.3.6.1.2.1.17.4"},
],
body: `
pBridgeMIB	^dot1dBridge	6	MODULE-IDENTITY
pBridgeMIBObjects	pBridgeMIB	1
dot1dExtBase	pBridgeMIBObjects	1
dot1dPriority	pBridgeMIBObjects	2
dot1dGarp	pBridgeMIBObjects	3
dot1dGmrp	pBridgeMIBObjects	4
dot1dDeviceCapabilities	dot1dExtBase	1	OBJECT-TYPE	current	read-only	BITS	{"labels":["dot1dExtendedFilteringServices",0,
 "dot1dTrafficClasses",1,"dot1qStaticEntryIndividualPort",2,"dot1qIVLCapable",3,"dot1qSVLCapable",4,
 "dot1qHybridCapable",5,"dot1qConfigurablePvidTagging",6,"dot1dLocalVlanCapable",7]}
dot1dTrafficClassesEnabled	dot1dExtBase	2	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"true"}
dot1dGmrpStatus	dot1dExtBase	3	OBJECT-TYPE	current	read-write	EnabledStatus	{"defaultValue":"enabled"}
dot1dPortCapabilitiesTable	dot1dExtBase	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dPortCapabilitiesEntry	dot1dPortCapabilitiesTable	1	OBJECT-TYPE	current	not-accessible	Dot1dPortCapabilitiesEntry	{"augments":"dot1dBasePortEntry"}
dot1dPortCapabilities	dot1dPortCapabilitiesEntry	1	OBJECT-TYPE	current	read-only	BITS	{"labels":["dot1qDot1qTagging",0,
 "dot1qConfigurableAcceptableFrameTypes",1,"dot1qIngressFiltering",2]}
dot1dPortPriorityTable	dot1dPriority	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dPortPriorityEntry	dot1dPortPriorityTable	1	OBJECT-TYPE	current	not-accessible	Dot1dPortPriorityEntry	{"augments":"dot1dBasePortEntry"}
dot1dPortDefaultUserPriority	dot1dPortPriorityEntry	1	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,7]}
dot1dPortNumTrafficClasses	dot1dPortPriorityEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,8]}
dot1dUserPriorityRegenTable	dot1dPriority	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dUserPriorityRegenEntry	dot1dUserPriorityRegenTable	1	OBJECT-TYPE	current	not-accessible	Dot1dUserPriorityRegenEntry	{"index":["dot1dBasePort",
 "dot1dUserPriority"]}
dot1dUserPriority	dot1dUserPriorityRegenEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,7]}
dot1dRegenUserPriority	dot1dUserPriorityRegenEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,7]}
dot1dTrafficClassTable	dot1dPriority	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dTrafficClassEntry	dot1dTrafficClassTable	1	OBJECT-TYPE	current	not-accessible	Dot1dTrafficClassEntry	{"index":["dot1dBasePort",
 "dot1dTrafficClassPriority"]}
dot1dTrafficClassPriority	dot1dTrafficClassEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,7]}
dot1dTrafficClass	dot1dTrafficClassEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,7]}
dot1dPortOutboundAccessPriorityTable	dot1dPriority	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dPortOutboundAccessPriorityEntry	dot1dPortOutboundAccessPriorityTable	1	OBJECT-TYPE	current	not-accessible	Dot1dPortOutboundAccessPriorityEntry	{"index":["dot1dBasePort",
 "dot1dRegenUserPriority"]}
dot1dPortOutboundAccessPriority	dot1dPortOutboundAccessPriorityEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,7]}
dot1dPortGarpTable	dot1dGarp	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dPortGarpEntry	dot1dPortGarpTable	1	OBJECT-TYPE	current	not-accessible	Dot1dPortGarpEntry	{"augments":"dot1dBasePortEntry"}
dot1dPortGarpJoinTime	dot1dPortGarpEntry	1	OBJECT-TYPE	current	read-write	TimeInterval	{"defaultValue":"20"}
dot1dPortGarpLeaveTime	dot1dPortGarpEntry	2	OBJECT-TYPE	current	read-write	TimeInterval	{"defaultValue":"60"}
dot1dPortGarpLeaveAllTime	dot1dPortGarpEntry	3	OBJECT-TYPE	current	read-write	TimeInterval	{"defaultValue":"1000"}
dot1dPortGmrpTable	dot1dGmrp	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dPortGmrpEntry	dot1dPortGmrpTable	1	OBJECT-TYPE	current	not-accessible	Dot1dPortGmrpEntry	{"augments":"dot1dBasePortEntry"}
dot1dPortGmrpStatus	dot1dPortGmrpEntry	1	OBJECT-TYPE	current	read-write	EnabledStatus	{"defaultValue":"enabled"}
dot1dPortGmrpFailedRegistrations	dot1dPortGmrpEntry	2	OBJECT-TYPE	current	read-only	Counter32
dot1dPortGmrpLastPduOrigin	dot1dPortGmrpEntry	3	OBJECT-TYPE	current	read-only	MacAddress
dot1dPortRestrictedGroupRegistration	dot1dPortGmrpEntry	4	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
dot1dTpHCPortTable	^dot1dTp	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dTpHCPortEntry	dot1dTpHCPortTable	1	OBJECT-TYPE	current	not-accessible	Dot1dTpHCPortEntry	{"index":["dot1dTpPort"]}
dot1dTpHCPortInFrames	dot1dTpHCPortEntry	1	OBJECT-TYPE	current	read-only	Counter64
dot1dTpHCPortOutFrames	dot1dTpHCPortEntry	2	OBJECT-TYPE	current	read-only	Counter64
dot1dTpHCPortInDiscards	dot1dTpHCPortEntry	3	OBJECT-TYPE	current	read-only	Counter64
dot1dTpPortOverflowTable	^dot1dTp	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1dTpPortOverflowEntry	dot1dTpPortOverflowTable	1	OBJECT-TYPE	current	not-accessible	Dot1dTpPortOverflowEntry	{"index":["dot1dTpPort"]}
dot1dTpPortInOverflowFrames	dot1dTpPortOverflowEntry	1	OBJECT-TYPE	current	read-only	Counter32
dot1dTpPortOutOverflowFrames	dot1dTpPortOverflowEntry	2	OBJECT-TYPE	current	read-only	Counter32
dot1dTpPortInOverflowDiscards	dot1dTpPortOverflowEntry	3	OBJECT-TYPE	current	read-only	Counter32
pBridgeConformance	pBridgeMIB	2
pBridgeGroups	pBridgeConformance	1
pBridgeCompliances	pBridgeConformance	2
pBridgeExtCapGroup	pBridgeGroups	1	OBJECT-GROUP	current			{"objects":["dot1dDeviceCapabilities",
 "dot1dPortCapabilities"]}
pBridgeDeviceGmrpGroup	pBridgeGroups	2	OBJECT-GROUP	current			{"objects":["dot1dGmrpStatus"]}
pBridgeDevicePriorityGroup	pBridgeGroups	3	OBJECT-GROUP	current			{"objects":["dot1dTrafficClassesEnabled"]}
pBridgeDefaultPriorityGroup	pBridgeGroups	4	OBJECT-GROUP	current			{"objects":["dot1dPortDefaultUserPriority"]}
pBridgeRegenPriorityGroup	pBridgeGroups	5	OBJECT-GROUP	current			{"objects":["dot1dRegenUserPriority"]}
pBridgePriorityGroup	pBridgeGroups	6	OBJECT-GROUP	current			{"objects":["dot1dPortNumTrafficClasses",
 "dot1dTrafficClass"]}
pBridgeAccessPriorityGroup	pBridgeGroups	7	OBJECT-GROUP	current			{"objects":["dot1dPortOutboundAccessPriority"]}
pBridgePortGarpGroup	pBridgeGroups	8	OBJECT-GROUP	current			{"objects":["dot1dPortGarpJoinTime",
 "dot1dPortGarpLeaveTime","dot1dPortGarpLeaveAllTime"]}
pBridgePortGmrpGroup	pBridgeGroups	9	OBJECT-GROUP	deprecated			{"objects":["dot1dPortGmrpStatus",
 "dot1dPortGmrpFailedRegistrations","dot1dPortGmrpLastPduOrigin"]}
pBridgeHCPortGroup	pBridgeGroups	10	OBJECT-GROUP	current			{"objects":["dot1dTpHCPortInFrames",
 "dot1dTpHCPortOutFrames","dot1dTpHCPortInDiscards"]}
pBridgePortOverflowGroup	pBridgeGroups	11	OBJECT-GROUP	current			{"objects":["dot1dTpPortInOverflowFrames",
 "dot1dTpPortOutOverflowFrames","dot1dTpPortInOverflowDiscards"]}
pBridgePortGmrpGroup2	pBridgeGroups	12	OBJECT-GROUP	current			{"objects":["dot1dPortGmrpStatus",
 "dot1dPortGmrpFailedRegistrations","dot1dPortGmrpLastPduOrigin",
 "dot1dPortRestrictedGroupRegistration"]}
pBridgeCompliance	pBridgeCompliances	1	MODULE-COMPLIANCE	deprecated
pBridgeCompliance2	pBridgeCompliances	2	MODULE-COMPLIANCE	current

EnabledStatus	2	INTEGER	{"labels":["enabled",1,"disabled",2]}

SNMPv2-TC	["TruthValue","TimeInterval","MacAddress"]
BRIDGE-MIB	["dot1dTp","dot1dTpPort","dot1dBridge","dot1dBasePortEntry","dot1dBasePort"]`,
},
{
name: "POWER-ETHERNET-MIB",
revision: "2003-11-24T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 67,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[105,0],"oid":".1.3.6.1.2.1"},
],
body: `
powerEthernetMIB	^mib-2	105	MODULE-IDENTITY
pethNotifications	powerEthernetMIB	0
pethObjects	powerEthernetMIB	1
pethConformance	powerEthernetMIB	2
pethPsePortTable	pethObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
pethPsePortEntry	pethPsePortTable	1	OBJECT-TYPE	current	not-accessible	PethPsePortEntry	{"index":["pethPsePortGroupIndex",
 "pethPsePortIndex"]}
pethPsePortGroupIndex	pethPsePortEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
pethPsePortIndex	pethPsePortEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
pethPsePortAdminEnable	pethPsePortEntry	3	OBJECT-TYPE	current	read-write	TruthValue
pethPsePortPowerPairsControlAbility	pethPsePortEntry	4	OBJECT-TYPE	current	read-only	TruthValue
pethPsePortPowerPairs	pethPsePortEntry	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["signal",1,
 "spare",2]}
pethPsePortDetectionStatus	pethPsePortEntry	6	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["disabled",1,
 "searching",2,"deliveringPower",3,"fault",4,"test",5,"otherFault",6]}
pethPsePortPowerPriority	pethPsePortEntry	7	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["critical",1,
 "high",2,"low",3]}
pethPsePortMPSAbsentCounter	pethPsePortEntry	8	OBJECT-TYPE	current	read-only	Counter32
pethPsePortType	pethPsePortEntry	9	OBJECT-TYPE	current	read-write	SnmpAdminString
pethPsePortPowerClassifications	pethPsePortEntry	10	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["class0",1,
 "class1",2,"class2",3,"class3",4,"class4",5]}
pethPsePortInvalidSignatureCounter	pethPsePortEntry	11	OBJECT-TYPE	current	read-only	Counter32
pethPsePortPowerDeniedCounter	pethPsePortEntry	12	OBJECT-TYPE	current	read-only	Counter32
pethPsePortOverLoadCounter	pethPsePortEntry	13	OBJECT-TYPE	current	read-only	Counter32
pethPsePortShortCounter	pethPsePortEntry	14	OBJECT-TYPE	current	read-only	Counter32
pethMainPseObjects	pethObjects	3
pethMainPseTable	pethMainPseObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
pethMainPseEntry	pethMainPseTable	1	OBJECT-TYPE	current	not-accessible	PethMainPseEntry	{"index":["pethMainPseGroupIndex"]}
pethMainPseGroupIndex	pethMainPseEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
pethMainPsePower	pethMainPseEntry	2	OBJECT-TYPE	current	read-only	Gauge32	{"ranges":[1,65535],
 "units":"Watts"}
pethMainPseOperStatus	pethMainPseEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["on",1,
 "off",2,"faulty",3]}
pethMainPseConsumptionPower	pethMainPseEntry	4	OBJECT-TYPE	current	read-only	Gauge32	{"units":"Watts"}
pethMainPseUsageThreshold	pethMainPseEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,99],
 "units":"%"}
pethNotificationControl	pethObjects	4
pethNotificationControlTable	pethNotificationControl	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
pethNotificationControlEntry	pethNotificationControlTable	1	OBJECT-TYPE	current	not-accessible	PethNotificationControlEntry	{"index":["pethNotificationControlGroupIndex"]}
pethNotificationControlGroupIndex	pethNotificationControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
pethNotificationControlEnable	pethNotificationControlEntry	2	OBJECT-TYPE	current	read-write	TruthValue
pethPsePortOnOffNotification	pethNotifications	1	NOTIFICATION-TYPE	current			{"objects":["pethPsePortDetectionStatus"]}
pethMainPowerUsageOnNotification	pethNotifications	2	NOTIFICATION-TYPE	current			{"objects":["pethMainPseConsumptionPower"]}
pethMainPowerUsageOffNotification	pethNotifications	3	NOTIFICATION-TYPE	current			{"objects":["pethMainPseConsumptionPower"]}
pethCompliances	pethConformance	1
pethGroups	pethConformance	2
pethCompliance	pethCompliances	1	MODULE-COMPLIANCE	current
pethPsePortGroup	pethGroups	1	OBJECT-GROUP	current			{"objects":["pethPsePortAdminEnable",
 "pethPsePortPowerPairsControlAbility","pethPsePortPowerPairs","pethPsePortDetectionStatus",
 "pethPsePortPowerPriority","pethPsePortMPSAbsentCounter","pethPsePortInvalidSignatureCounter",
 "pethPsePortPowerDeniedCounter","pethPsePortOverLoadCounter","pethPsePortShortCounter",
 "pethPsePortType","pethPsePortPowerClassifications"]}
pethMainPseGroup	pethGroups	2	OBJECT-GROUP	current			{"objects":["pethMainPsePower",
 "pethMainPseOperStatus","pethMainPseConsumptionPower","pethMainPseUsageThreshold"]}
pethNotificationControlGroup	pethGroups	3	OBJECT-GROUP	current			{"objects":["pethNotificationControlEnable"]}
pethPsePortNotificationGroup	pethGroups	4	NOTIFICATION-GROUP	current			{"objects":["pethPsePortOnOffNotification"]}
pethMainPowerNotificationGroup	pethGroups	5	NOTIFICATION-GROUP	current			{"objects":["pethMainPowerUsageOnNotification",
 "pethMainPowerUsageOffNotification"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TruthValue"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "Printer-MIB",
revision: "2004-06-02T00:00Z",
imports: ["SNMPv2-SMI","HOST-RESOURCES-MIB","IF-MIB","IANA-PRINTER-MIB","IANA-CHARSET-MIB"],
mentions: [],
anonymousCount: 0,
rank: 68,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[43,0],"oid":".1.3.6.1.2.1"},
],
body: `
printmib	^mib-2	43	MODULE-IDENTITY
prtGeneral	printmib	5
prtGeneralTable	prtGeneral	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtGeneralEntry	prtGeneralTable	1	OBJECT-TYPE	current	not-accessible	PrtGeneralEntry	{"index":["hrDeviceIndex"]}
prtGeneralConfigChanges	prtGeneralEntry	1	OBJECT-TYPE	current	read-only	Counter32
prtGeneralCurrentLocalization	prtGeneralEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
prtGeneralReset	prtGeneralEntry	3	OBJECT-TYPE	current	read-write	PrtGeneralResetTC
prtGeneralCurrentOperator	prtGeneralEntry	4	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,127]}
prtGeneralServicePerson	prtGeneralEntry	5	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,127]}
prtInputDefaultIndex	prtGeneralEntry	6	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
prtOutputDefaultIndex	prtGeneralEntry	7	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
prtMarkerDefaultIndex	prtGeneralEntry	8	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
prtMediaPathDefaultIndex	prtGeneralEntry	9	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
prtConsoleLocalization	prtGeneralEntry	10	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[1,65535]}
prtConsoleNumberOfDisplayLines	prtGeneralEntry	11	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtConsoleNumberOfDisplayChars	prtGeneralEntry	12	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtConsoleDisable	prtGeneralEntry	13	OBJECT-TYPE	current	read-write	PrtConsoleDisableTC
prtAuxiliarySheetStartupPage	prtGeneralEntry	14	OBJECT-TYPE	current	read-write	PresentOnOff
prtAuxiliarySheetBannerPage	prtGeneralEntry	15	OBJECT-TYPE	current	read-write	PresentOnOff
prtGeneralPrinterName	prtGeneralEntry	16	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,127]}
prtGeneralSerialNumber	prtGeneralEntry	17	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,255]}
prtAlertCriticalEvents	prtGeneralEntry	18	OBJECT-TYPE	current	read-only	Counter32
prtAlertAllEvents	prtGeneralEntry	19	OBJECT-TYPE	current	read-only	Counter32
prtCover	printmib	6
prtCoverTable	prtCover	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtCoverEntry	prtCoverTable	1	OBJECT-TYPE	current	not-accessible	PrtCoverEntry	{"index":["hrDeviceIndex",
 "prtCoverIndex"]}
prtCoverIndex	prtCoverEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtCoverDescription	prtCoverEntry	2	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtCoverStatus	prtCoverEntry	3	OBJECT-TYPE	current	read-only	PrtCoverStatusTC
prtLocalization	printmib	7
prtLocalizationTable	prtLocalization	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtLocalizationEntry	prtLocalizationTable	1	OBJECT-TYPE	current	not-accessible	PrtLocalizationEntry	{"index":["hrDeviceIndex",
 "prtLocalizationIndex"]}
prtLocalizationIndex	prtLocalizationEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtLocalizationLanguage	prtLocalizationEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[2,2]}
prtLocalizationCountry	prtLocalizationEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[2,2]}
prtLocalizationCharacterSet	prtLocalizationEntry	4	OBJECT-TYPE	current	read-only	IANACharset
prtStorageRefTable	prtGeneral	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtStorageRefEntry	prtStorageRefTable	1	OBJECT-TYPE	current	not-accessible	PrtStorageRefEntry	{"index":["hrStorageIndex",
 "prtStorageRefSeqNumber"]}
prtStorageRefSeqNumber	prtStorageRefEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtStorageRefIndex	prtStorageRefEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
prtDeviceRefTable	prtGeneral	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtDeviceRefEntry	prtDeviceRefTable	1	OBJECT-TYPE	current	not-accessible	PrtDeviceRefEntry	{"index":["hrDeviceIndex",
 "prtDeviceRefSeqNumber"]}
prtDeviceRefSeqNumber	prtDeviceRefEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtDeviceRefIndex	prtDeviceRefEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
prtInput	printmib	8
prtInputTable	prtInput	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtInputEntry	prtInputTable	1	OBJECT-TYPE	current	not-accessible	PrtInputEntry	{"index":["hrDeviceIndex",
 "prtInputIndex"]}
prtInputIndex	prtInputEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtInputType	prtInputEntry	2	OBJECT-TYPE	current	read-only	PrtInputTypeTC
prtInputDimUnit	prtInputEntry	3	OBJECT-TYPE	current	read-only	PrtMediaUnitTC
prtInputMediaDimFeedDirDeclared	prtInputEntry	4	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtInputMediaDimXFeedDirDeclared	prtInputEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtInputMediaDimFeedDirChosen	prtInputEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtInputMediaDimXFeedDirChosen	prtInputEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtInputCapacityUnit	prtInputEntry	8	OBJECT-TYPE	current	read-only	PrtCapacityUnitTC
prtInputMaxCapacity	prtInputEntry	9	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtInputCurrentLevel	prtInputEntry	10	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-3,2147483647]}
prtInputStatus	prtInputEntry	11	OBJECT-TYPE	current	read-only	PrtSubUnitStatusTC
prtInputMediaName	prtInputEntry	12	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,63]}
prtInputName	prtInputEntry	13	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,63]}
prtInputVendorName	prtInputEntry	14	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtInputModel	prtInputEntry	15	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtInputVersion	prtInputEntry	16	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtInputSerialNumber	prtInputEntry	17	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,32]}
prtInputDescription	prtInputEntry	18	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtInputSecurity	prtInputEntry	19	OBJECT-TYPE	current	read-write	PresentOnOff
prtInputMediaWeight	prtInputEntry	20	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtInputMediaType	prtInputEntry	21	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,63]}
prtInputMediaColor	prtInputEntry	22	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,63]}
prtInputMediaFormParts	prtInputEntry	23	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtInputMediaLoadTimeout	prtInputEntry	24	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtInputNextIndex	prtInputEntry	25	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-3,2147483647]}
prtOutput	printmib	9
prtOutputTable	prtOutput	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtOutputEntry	prtOutputTable	1	OBJECT-TYPE	current	not-accessible	PrtOutputEntry	{"index":["hrDeviceIndex",
 "prtOutputIndex"]}
prtOutputIndex	prtOutputEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtOutputType	prtOutputEntry	2	OBJECT-TYPE	current	read-only	PrtOutputTypeTC
prtOutputCapacityUnit	prtOutputEntry	3	OBJECT-TYPE	current	read-only	PrtCapacityUnitTC
prtOutputMaxCapacity	prtOutputEntry	4	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtOutputRemainingCapacity	prtOutputEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-3,2147483647]}
prtOutputStatus	prtOutputEntry	6	OBJECT-TYPE	current	read-only	PrtSubUnitStatusTC
prtOutputName	prtOutputEntry	7	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,63]}
prtOutputVendorName	prtOutputEntry	8	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtOutputModel	prtOutputEntry	9	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtOutputVersion	prtOutputEntry	10	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtOutputSerialNumber	prtOutputEntry	11	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtOutputDescription	prtOutputEntry	12	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtOutputSecurity	prtOutputEntry	13	OBJECT-TYPE	current	read-write	PresentOnOff
prtOutputDimUnit	prtOutputEntry	14	OBJECT-TYPE	current	read-only	PrtMediaUnitTC
prtOutputMaxDimFeedDir	prtOutputEntry	15	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtOutputMaxDimXFeedDir	prtOutputEntry	16	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtOutputMinDimFeedDir	prtOutputEntry	17	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtOutputMinDimXFeedDir	prtOutputEntry	18	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtOutputStackingOrder	prtOutputEntry	19	OBJECT-TYPE	current	read-write	PrtOutputStackingOrderTC
prtOutputPageDeliveryOrientation	prtOutputEntry	20	OBJECT-TYPE	current	read-write	PrtOutputPageDeliveryOrientationTC
prtOutputBursting	prtOutputEntry	21	OBJECT-TYPE	current	read-write	PresentOnOff
prtOutputDecollating	prtOutputEntry	22	OBJECT-TYPE	current	read-write	PresentOnOff
prtOutputPageCollated	prtOutputEntry	23	OBJECT-TYPE	current	read-write	PresentOnOff
prtOutputOffsetStacking	prtOutputEntry	24	OBJECT-TYPE	current	read-write	PresentOnOff
prtMarker	printmib	10
prtMarkerTable	prtMarker	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtMarkerEntry	prtMarkerTable	1	OBJECT-TYPE	current	not-accessible	PrtMarkerEntry	{"index":["hrDeviceIndex",
 "prtMarkerIndex"]}
prtMarkerIndex	prtMarkerEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtMarkerMarkTech	prtMarkerEntry	2	OBJECT-TYPE	current	read-only	PrtMarkerMarkTechTC
prtMarkerCounterUnit	prtMarkerEntry	3	OBJECT-TYPE	current	read-only	PrtMarkerCounterUnitTC
prtMarkerLifeCount	prtMarkerEntry	4	OBJECT-TYPE	current	read-only	Counter32
prtMarkerPowerOnCount	prtMarkerEntry	5	OBJECT-TYPE	current	read-only	Counter32
prtMarkerProcessColorants	prtMarkerEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtMarkerSpotColorants	prtMarkerEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtMarkerAddressabilityUnit	prtMarkerEntry	8	OBJECT-TYPE	current	read-only	PrtMarkerAddressabilityUnitTC
prtMarkerAddressabilityFeedDir	prtMarkerEntry	9	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMarkerAddressabilityXFeedDir	prtMarkerEntry	10	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMarkerNorthMargin	prtMarkerEntry	11	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMarkerSouthMargin	prtMarkerEntry	12	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMarkerWestMargin	prtMarkerEntry	13	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMarkerEastMargin	prtMarkerEntry	14	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMarkerStatus	prtMarkerEntry	15	OBJECT-TYPE	current	read-only	PrtSubUnitStatusTC
prtMarkerSupplies	printmib	11
prtMarkerSuppliesTable	prtMarkerSupplies	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtMarkerSuppliesEntry	prtMarkerSuppliesTable	1	OBJECT-TYPE	current	not-accessible	PrtMarkerSuppliesEntry	{"index":["hrDeviceIndex",
 "prtMarkerSuppliesIndex"]}
prtMarkerSuppliesIndex	prtMarkerSuppliesEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtMarkerSuppliesMarkerIndex	prtMarkerSuppliesEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtMarkerSuppliesColorantIndex	prtMarkerSuppliesEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtMarkerSuppliesClass	prtMarkerSuppliesEntry	4	OBJECT-TYPE	current	read-only	PrtMarkerSuppliesClassTC
prtMarkerSuppliesType	prtMarkerSuppliesEntry	5	OBJECT-TYPE	current	read-only	PrtMarkerSuppliesTypeTC
prtMarkerSuppliesDescription	prtMarkerSuppliesEntry	6	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtMarkerSuppliesSupplyUnit	prtMarkerSuppliesEntry	7	OBJECT-TYPE	current	read-only	PrtMarkerSuppliesSupplyUnitTC
prtMarkerSuppliesMaxCapacity	prtMarkerSuppliesEntry	8	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,2147483647]}
prtMarkerSuppliesLevel	prtMarkerSuppliesEntry	9	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-3,2147483647]}
prtMarkerColorant	printmib	12
prtMarkerColorantTable	prtMarkerColorant	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtMarkerColorantEntry	prtMarkerColorantTable	1	OBJECT-TYPE	current	not-accessible	PrtMarkerColorantEntry	{"index":["hrDeviceIndex",
 "prtMarkerColorantIndex"]}
prtMarkerColorantIndex	prtMarkerColorantEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtMarkerColorantMarkerIndex	prtMarkerColorantEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prtMarkerColorantRole	prtMarkerColorantEntry	3	OBJECT-TYPE	current	read-only	PrtMarkerColorantRoleTC
prtMarkerColorantValue	prtMarkerColorantEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,255]}
prtMarkerColorantTonality	prtMarkerColorantEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[2,2147483647]}
prtMediaPath	printmib	13
prtMediaPathTable	prtMediaPath	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtMediaPathEntry	prtMediaPathTable	1	OBJECT-TYPE	current	not-accessible	PrtMediaPathEntry	{"index":["hrDeviceIndex",
 "prtMediaPathIndex"]}
prtMediaPathIndex	prtMediaPathEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtMediaPathMaxSpeedPrintUnit	prtMediaPathEntry	2	OBJECT-TYPE	current	read-only	PrtMediaPathMaxSpeedPrintUnitTC
prtMediaPathMediaSizeUnit	prtMediaPathEntry	3	OBJECT-TYPE	current	read-only	PrtMediaUnitTC
prtMediaPathMaxSpeed	prtMediaPathEntry	4	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMediaPathMaxMediaFeedDir	prtMediaPathEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMediaPathMaxMediaXFeedDir	prtMediaPathEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMediaPathMinMediaFeedDir	prtMediaPathEntry	7	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMediaPathMinMediaXFeedDir	prtMediaPathEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtMediaPathType	prtMediaPathEntry	9	OBJECT-TYPE	current	read-only	PrtMediaPathTypeTC
prtMediaPathDescription	prtMediaPathEntry	10	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtMediaPathStatus	prtMediaPathEntry	11	OBJECT-TYPE	current	read-only	PrtSubUnitStatusTC
prtChannel	printmib	14
prtChannelTable	prtChannel	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtChannelEntry	prtChannelTable	1	OBJECT-TYPE	current	not-accessible	PrtChannelEntry	{"index":["hrDeviceIndex",
 "prtChannelIndex"]}
prtChannelIndex	prtChannelEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtChannelType	prtChannelEntry	2	OBJECT-TYPE	current	read-only	PrtChannelTypeTC
prtChannelProtocolVersion	prtChannelEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,63]}
prtChannelCurrentJobCntlLangIndex	prtChannelEntry	4	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,65535]}
prtChannelDefaultPageDescLangIndex	prtChannelEntry	5	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,65535]}
prtChannelState	prtChannelEntry	6	OBJECT-TYPE	current	read-write	PrtChannelStateTC
prtChannelIfIndex	prtChannelEntry	7	OBJECT-TYPE	current	read-write	InterfaceIndexOrZero
prtChannelStatus	prtChannelEntry	8	OBJECT-TYPE	current	read-only	PrtSubUnitStatusTC
prtChannelInformation	prtChannelEntry	9	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,255]}
prtInterpreter	printmib	15
prtInterpreterTable	prtInterpreter	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtInterpreterEntry	prtInterpreterTable	1	OBJECT-TYPE	current	not-accessible	PrtInterpreterEntry	{"index":["hrDeviceIndex",
 "prtInterpreterIndex"]}
prtInterpreterIndex	prtInterpreterEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtInterpreterLangFamily	prtInterpreterEntry	2	OBJECT-TYPE	current	read-only	PrtInterpreterLangFamilyTC
prtInterpreterLangLevel	prtInterpreterEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,31]}
prtInterpreterLangVersion	prtInterpreterEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,31]}
prtInterpreterDescription	prtInterpreterEntry	5	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtInterpreterVersion	prtInterpreterEntry	6	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,31]}
prtInterpreterDefaultOrientation	prtInterpreterEntry	7	OBJECT-TYPE	current	read-write	PrtPrintOrientationTC
prtInterpreterFeedAddressability	prtInterpreterEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtInterpreterXFeedAddressability	prtInterpreterEntry	9	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtInterpreterDefaultCharSetIn	prtInterpreterEntry	10	OBJECT-TYPE	current	read-write	IANACharset
prtInterpreterDefaultCharSetOut	prtInterpreterEntry	11	OBJECT-TYPE	current	read-write	IANACharset
prtInterpreterTwoWay	prtInterpreterEntry	12	OBJECT-TYPE	current	read-only	PrtInterpreterTwoWayTC
prtConsoleDisplayBuffer	printmib	16
prtConsoleDisplayBufferTable	prtConsoleDisplayBuffer	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtConsoleDisplayBufferEntry	prtConsoleDisplayBufferTable	1	OBJECT-TYPE	current	not-accessible	PrtConsoleDisplayBufferEntry	{"index":["hrDeviceIndex",
 "prtConsoleDisplayBufferIndex"]}
prtConsoleDisplayBufferIndex	prtConsoleDisplayBufferEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtConsoleDisplayBufferText	prtConsoleDisplayBufferEntry	2	OBJECT-TYPE	current	read-write	PrtConsoleDescriptionStringTC
prtConsoleLights	printmib	17
prtConsoleLightTable	prtConsoleLights	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtConsoleLightEntry	prtConsoleLightTable	1	OBJECT-TYPE	current	not-accessible	PrtConsoleLightEntry	{"index":["hrDeviceIndex",
 "prtConsoleLightIndex"]}
prtConsoleLightIndex	prtConsoleLightEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
prtConsoleOnTime	prtConsoleLightEntry	2	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,2147483647]}
prtConsoleOffTime	prtConsoleLightEntry	3	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,2147483647]}
prtConsoleColor	prtConsoleLightEntry	4	OBJECT-TYPE	current	read-only	PrtConsoleColorTC
prtConsoleDescription	prtConsoleLightEntry	5	OBJECT-TYPE	current	read-only	PrtConsoleDescriptionStringTC
prtAlert	printmib	18
prtAlertTable	prtAlert	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prtAlertEntry	prtAlertTable	1	OBJECT-TYPE	current	not-accessible	PrtAlertEntry	{"index":["hrDeviceIndex",
 "prtAlertIndex"]}
prtAlertIndex	prtAlertEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
prtAlertSeverityLevel	prtAlertEntry	2	OBJECT-TYPE	current	read-only	PrtAlertSeverityLevelTC
prtAlertTrainingLevel	prtAlertEntry	3	OBJECT-TYPE	current	read-only	PrtAlertTrainingLevelTC
prtAlertGroup	prtAlertEntry	4	OBJECT-TYPE	current	read-only	PrtAlertGroupTC
prtAlertGroupIndex	prtAlertEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,2147483647]}
prtAlertLocation	prtAlertEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-2,2147483647]}
prtAlertCode	prtAlertEntry	7	OBJECT-TYPE	current	read-only	PrtAlertCodeTC
prtAlertDescription	prtAlertEntry	8	OBJECT-TYPE	current	read-only	PrtLocalizedDescriptionStringTC
prtAlertTime	prtAlertEntry	9	OBJECT-TYPE	current	read-only	TimeTicks
printerV1Alert	prtAlert	2	OBJECT-IDENTITY	current
printerV2AlertPrefix	printerV1Alert	0
printerV2Alert	printerV2AlertPrefix	1	NOTIFICATION-TYPE	current			{"objects":["prtAlertIndex",
 "prtAlertSeverityLevel","prtAlertGroup","prtAlertGroupIndex","prtAlertLocation","prtAlertCode"]}
prtMIBConformance	printmib	2
prtMIBCompliance	prtMIBConformance	1	MODULE-COMPLIANCE	current
prtMIB2Compliance	prtMIBConformance	3	MODULE-COMPLIANCE	current
prtMIBGroups	prtMIBConformance	2
prtGeneralGroup	prtMIBGroups	1	OBJECT-GROUP	current			{"objects":["prtGeneralConfigChanges",
 "prtGeneralCurrentLocalization","prtGeneralReset","prtCoverDescription","prtCoverStatus",
 "prtLocalizationLanguage","prtLocalizationCountry","prtLocalizationCharacterSet",
 "prtStorageRefIndex","prtDeviceRefIndex"]}
prtResponsiblePartyGroup	prtMIBGroups	2	OBJECT-GROUP	current			{"objects":["prtGeneralCurrentOperator",
 "prtGeneralServicePerson"]}
prtInputGroup	prtMIBGroups	3	OBJECT-GROUP	current			{"objects":["prtInputDefaultIndex",
 "prtInputType","prtInputDimUnit","prtInputMediaDimFeedDirDeclared",
 "prtInputMediaDimXFeedDirDeclared","prtInputMediaDimFeedDirChosen","prtInputMediaDimXFeedDirChosen",
 "prtInputCapacityUnit","prtInputMaxCapacity","prtInputCurrentLevel","prtInputStatus",
 "prtInputMediaName"]}
prtExtendedInputGroup	prtMIBGroups	4	OBJECT-GROUP	current			{"objects":["prtInputName",
 "prtInputVendorName","prtInputModel","prtInputVersion","prtInputSerialNumber","prtInputDescription",
 "prtInputSecurity"]}
prtInputMediaGroup	prtMIBGroups	5	OBJECT-GROUP	current			{"objects":["prtInputMediaWeight",
 "prtInputMediaType","prtInputMediaColor","prtInputMediaFormParts"]}
prtOutputGroup	prtMIBGroups	6	OBJECT-GROUP	current			{"objects":["prtOutputDefaultIndex",
 "prtOutputType","prtOutputCapacityUnit","prtOutputMaxCapacity","prtOutputRemainingCapacity",
 "prtOutputStatus"]}
prtExtendedOutputGroup	prtMIBGroups	7	OBJECT-GROUP	current			{"objects":["prtOutputName",
 "prtOutputVendorName","prtOutputModel","prtOutputVersion","prtOutputSerialNumber",
 "prtOutputDescription","prtOutputSecurity"]}
prtOutputDimensionsGroup	prtMIBGroups	8	OBJECT-GROUP	current			{"objects":["prtOutputDimUnit",
 "prtOutputMaxDimFeedDir","prtOutputMaxDimXFeedDir","prtOutputMinDimFeedDir",
 "prtOutputMinDimXFeedDir"]}
prtOutputFeaturesGroup	prtMIBGroups	9	OBJECT-GROUP	current			{"objects":["prtOutputStackingOrder",
 "prtOutputPageDeliveryOrientation","prtOutputBursting","prtOutputDecollating",
 "prtOutputPageCollated","prtOutputOffsetStacking"]}
prtMarkerGroup	prtMIBGroups	10	OBJECT-GROUP	current			{"objects":["prtMarkerDefaultIndex",
 "prtMarkerMarkTech","prtMarkerCounterUnit","prtMarkerLifeCount","prtMarkerPowerOnCount",
 "prtMarkerProcessColorants","prtMarkerSpotColorants","prtMarkerAddressabilityUnit",
 "prtMarkerAddressabilityFeedDir","prtMarkerAddressabilityXFeedDir","prtMarkerNorthMargin",
 "prtMarkerSouthMargin","prtMarkerWestMargin","prtMarkerEastMargin","prtMarkerStatus"]}
prtMarkerSuppliesGroup	prtMIBGroups	11	OBJECT-GROUP	current			{"objects":["prtMarkerSuppliesMarkerIndex",
 "prtMarkerSuppliesColorantIndex","prtMarkerSuppliesClass","prtMarkerSuppliesType",
 "prtMarkerSuppliesDescription","prtMarkerSuppliesSupplyUnit","prtMarkerSuppliesMaxCapacity",
 "prtMarkerSuppliesLevel"]}
prtMarkerColorantGroup	prtMIBGroups	12	OBJECT-GROUP	current			{"objects":["prtMarkerColorantMarkerIndex",
 "prtMarkerColorantRole","prtMarkerColorantValue","prtMarkerColorantTonality"]}
prtMediaPathGroup	prtMIBGroups	13	OBJECT-GROUP	current			{"objects":["prtMediaPathDefaultIndex",
 "prtMediaPathMaxSpeedPrintUnit","prtMediaPathMediaSizeUnit","prtMediaPathMaxSpeed",
 "prtMediaPathMaxMediaFeedDir","prtMediaPathMaxMediaXFeedDir","prtMediaPathMinMediaFeedDir",
 "prtMediaPathMinMediaXFeedDir","prtMediaPathType","prtMediaPathDescription","prtMediaPathStatus"]}
prtChannelGroup	prtMIBGroups	14	OBJECT-GROUP	current			{"objects":["prtChannelType",
 "prtChannelProtocolVersion","prtChannelCurrentJobCntlLangIndex",
 "prtChannelDefaultPageDescLangIndex","prtChannelState","prtChannelIfIndex","prtChannelStatus"]}
prtInterpreterGroup	prtMIBGroups	15	OBJECT-GROUP	current			{"objects":["prtInterpreterLangFamily",
 "prtInterpreterLangLevel","prtInterpreterLangVersion","prtInterpreterDescription",
 "prtInterpreterVersion","prtInterpreterDefaultOrientation","prtInterpreterFeedAddressability",
 "prtInterpreterXFeedAddressability","prtInterpreterDefaultCharSetIn",
 "prtInterpreterDefaultCharSetOut","prtInterpreterTwoWay"]}
prtConsoleGroup	prtMIBGroups	16	OBJECT-GROUP	current			{"objects":["prtConsoleLocalization",
 "prtConsoleNumberOfDisplayLines","prtConsoleNumberOfDisplayChars","prtConsoleDisable",
 "prtConsoleDisplayBufferText","prtConsoleOnTime","prtConsoleOffTime","prtConsoleColor",
 "prtConsoleDescription"]}
prtAlertTableGroup	prtMIBGroups	17	OBJECT-GROUP	current			{"objects":["prtAlertSeverityLevel",
 "prtAlertTrainingLevel","prtAlertGroup","prtAlertGroupIndex","prtAlertLocation","prtAlertCode",
 "prtAlertDescription"]}
prtAlertTimeGroup	prtMIBGroups	18	OBJECT-GROUP	current			{"objects":["prtAlertTime"]}
prtMIB2Groups	prtMIBConformance	4
prtAuxiliarySheetGroup	prtMIBGroups	19	OBJECT-GROUP	current			{"objects":["prtAuxiliarySheetStartupPage",
 "prtAuxiliarySheetBannerPage"]}
prtInputSwitchingGroup	prtMIBGroups	20	OBJECT-GROUP	current			{"objects":["prtInputMediaLoadTimeout",
 "prtInputNextIndex"]}
prtGeneralV2Group	prtMIBGroups	21	OBJECT-GROUP	current			{"objects":["prtGeneralPrinterName",
 "prtGeneralSerialNumber"]}
prtAlertTableV2Group	prtMIBGroups	22	OBJECT-GROUP	current			{"objects":["prtAlertIndex",
 "prtAlertCriticalEvents","prtAlertAllEvents"]}
prtChannelV2Group	prtMIBGroups	23	OBJECT-GROUP	current			{"objects":["prtChannelInformation"]}
prtAlertTrapGroup	prtMIBGroups	24	NOTIFICATION-GROUP	current			{"objects":["printerV2Alert"]}

PrtMediaUnitTC	1	INTEGER	{"labels":["tenThousandthsOfInches",3,"micrometers",4]}
MediaUnit	1	INTEGER	{"labels":["tenThousandthsOfInches",3,"micrometers",4]}
PrtCapacityUnitTC	1	INTEGER	{"labels":["other",1,"unknown",2,"tenThousandthsOfInches",3,
 "micrometers",4,"sheets",8,"feet",16,"meters",17,"items",18,"percent",19]}
CapacityUnit	1	INTEGER	{"labels":["tenThousandthsOfInches",3,"micrometers",4,"sheets",8,"feet",16,
 "meters",17]}
PrtPrintOrientationTC	1	INTEGER	{"labels":["other",1,"portrait",3,"landscape",4]}
PrtSubUnitStatusTC	1	INTEGER	{"ranges":[0,126]}
SubUnitStatus	1	INTEGER	{"ranges":[0,126]}
PresentOnOff	1	INTEGER	{"labels":["other",1,"on",3,"off",4,"notPresent",5]}
PrtLocalizedDescriptionStringTC	1	OCTET STRING	{"ranges":[0,255]}
PrtConsoleDescriptionStringTC	1	OCTET STRING	{"ranges":[0,255]}
CodedCharSet	1	INTEGER	{"labels":["other",1]}
PrtChannelStateTC	1	INTEGER	{"labels":["other",1,"printDataAccepted",3,"noDataAccepted",4]}
PrtOutputStackingOrderTC	1	INTEGER	{"labels":["unknown",2,"firstToLast",3,"lastToFirst",4]}
PrtOutputPageDeliveryOrientationTC	1	INTEGER	{"labels":["faceUp",3,"faceDown",4]}
PrtMarkerCounterUnitTC	1	INTEGER	{"labels":["tenThousandthsOfInches",3,"micrometers",4,"characters",5,
 "lines",6,"impressions",7,"sheets",8,"dotRow",9,"hours",11,"feet",16,"meters",17]}
PrtMarkerSuppliesSupplyUnitTC	1	INTEGER	{"labels":["other",1,"unknown",2,"tenThousandthsOfInches",3,
 "micrometers",4,"impressions",7,"sheets",8,"hours",11,"thousandthsOfOunces",12,"tenthsOfGrams",13,
 "hundrethsOfFluidOunces",14,"tenthsOfMilliliters",15,"feet",16,"meters",17,"items",18,"percent",19]}
PrtMarkerSuppliesClassTC	1	INTEGER	{"labels":["other",1,"supplyThatIsConsumed",3,
 "receptacleThatIsFilled",4]}
PrtMarkerColorantRoleTC	1	INTEGER	{"labels":["other",1,"process",3,"spot",4]}
PrtMarkerAddressabilityUnitTC	1	INTEGER	{"labels":["tenThousandthsOfInches",3,"micrometers",4]}
PrtMediaPathMaxSpeedPrintUnitTC	1	INTEGER	{"labels":["tenThousandthsOfInchesPerHour",3,
 "micrometersPerHour",4,"charactersPerHour",5,"linesPerHour",6,"impressionsPerHour",7,
 "sheetsPerHour",8,"dotRowPerHour",9,"feetPerHour",16,"metersPerHour",17]}
PrtInterpreterTwoWayTC	1	INTEGER	{"labels":["yes",3,"no",4]}
PrtAlertSeverityLevelTC	1	INTEGER	{"labels":["other",1,"critical",3,"warning",4,
 "warningBinaryChangeEvent",5]}

SNMPv2-SMI	["mib-2"]
HOST-RESOURCES-MIB	["hrDeviceIndex","hrStorageIndex"]
IF-MIB	["InterfaceIndexOrZero"]
IANA-PRINTER-MIB	["PrtCoverStatusTC","PrtGeneralResetTC","PrtChannelTypeTC",
 "PrtInterpreterLangFamilyTC","PrtInputTypeTC","PrtOutputTypeTC","PrtMarkerMarkTechTC",
 "PrtMarkerSuppliesTypeTC","PrtConsoleColorTC","PrtConsoleDisableTC","PrtMediaPathTypeTC",
 "PrtAlertGroupTC","PrtAlertTrainingLevelTC","PrtAlertCodeTC"]
IANA-CHARSET-MIB	["IANACharset"]`,
},
{
name: "Q-BRIDGE-MIB",
revision: "2006-01-09T00:00Z",
imports: ["SNMPv2-TC","SNMP-FRAMEWORK-MIB","BRIDGE-MIB","P-BRIDGE-MIB","RMON2-MIB"],
mentions: [],
anonymousCount: 0,
rank: 69,
firstAnonymous: 0,
anchors: [
  {"name":"dot1dBridge","from":"BRIDGE-MIB","children":[7,0],"oid":".1.3.6.1.2.1.17"},
],
body: `
qBridgeMIB	^dot1dBridge	7	MODULE-IDENTITY
qBridgeMIBObjects	qBridgeMIB	1
dot1qBase	qBridgeMIBObjects	1
dot1qTp	qBridgeMIBObjects	2
dot1qStatic	qBridgeMIBObjects	3
dot1qVlan	qBridgeMIBObjects	4
dot1vProtocol	qBridgeMIBObjects	5
dot1qVlanVersionNumber	dot1qBase	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["version1",1]}
dot1qMaxVlanId	dot1qBase	2	OBJECT-TYPE	current	read-only	VlanId
dot1qMaxSupportedVlans	dot1qBase	3	OBJECT-TYPE	current	read-only	Unsigned32
dot1qNumVlans	dot1qBase	4	OBJECT-TYPE	current	read-only	Unsigned32
dot1qGvrpStatus	dot1qBase	5	OBJECT-TYPE	current	read-write	EnabledStatus	{"defaultValue":"enabled"}
dot1qFdbTable	dot1qTp	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qFdbEntry	dot1qFdbTable	1	OBJECT-TYPE	current	not-accessible	Dot1qFdbEntry	{"index":["dot1qFdbId"]}
dot1qFdbId	dot1qFdbEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32
dot1qFdbDynamicCount	dot1qFdbEntry	2	OBJECT-TYPE	current	read-only	Counter32
dot1qTpFdbTable	dot1qTp	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qTpFdbEntry	dot1qTpFdbTable	1	OBJECT-TYPE	current	not-accessible	Dot1qTpFdbEntry	{"index":["dot1qFdbId",
 "dot1qTpFdbAddress"]}
dot1qTpFdbAddress	dot1qTpFdbEntry	1	OBJECT-TYPE	current	not-accessible	MacAddress
dot1qTpFdbPort	dot1qTpFdbEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
dot1qTpFdbStatus	dot1qTpFdbEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,
 "invalid",2,"learned",3,"self",4,"mgmt",5]}
dot1qTpGroupTable	dot1qTp	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qTpGroupEntry	dot1qTpGroupTable	1	OBJECT-TYPE	current	not-accessible	Dot1qTpGroupEntry	{"index":["dot1qVlanIndex",
 "dot1qTpGroupAddress"]}
dot1qTpGroupAddress	dot1qTpGroupEntry	1	OBJECT-TYPE	current	not-accessible	MacAddress
dot1qTpGroupEgressPorts	dot1qTpGroupEntry	2	OBJECT-TYPE	current	read-only	PortList
dot1qTpGroupLearnt	dot1qTpGroupEntry	3	OBJECT-TYPE	current	read-only	PortList
dot1qForwardAllTable	dot1qTp	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qForwardAllEntry	dot1qForwardAllTable	1	OBJECT-TYPE	current	not-accessible	Dot1qForwardAllEntry	{"index":["dot1qVlanIndex"]}
dot1qForwardAllPorts	dot1qForwardAllEntry	1	OBJECT-TYPE	current	read-only	PortList
dot1qForwardAllStaticPorts	dot1qForwardAllEntry	2	OBJECT-TYPE	current	read-write	PortList
dot1qForwardAllForbiddenPorts	dot1qForwardAllEntry	3	OBJECT-TYPE	current	read-write	PortList
dot1qForwardUnregisteredTable	dot1qTp	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qForwardUnregisteredEntry	dot1qForwardUnregisteredTable	1	OBJECT-TYPE	current	not-accessible	Dot1qForwardUnregisteredEntry	{"index":["dot1qVlanIndex"]}
dot1qForwardUnregisteredPorts	dot1qForwardUnregisteredEntry	1	OBJECT-TYPE	current	read-only	PortList
dot1qForwardUnregisteredStaticPorts	dot1qForwardUnregisteredEntry	2	OBJECT-TYPE	current	read-write	PortList
dot1qForwardUnregisteredForbiddenPorts	dot1qForwardUnregisteredEntry	3	OBJECT-TYPE	current	read-write	PortList
dot1qStaticUnicastTable	dot1qStatic	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qStaticUnicastEntry	dot1qStaticUnicastTable	1	OBJECT-TYPE	current	not-accessible	Dot1qStaticUnicastEntry	{"index":["dot1qFdbId",
 "dot1qStaticUnicastAddress","dot1qStaticUnicastReceivePort"]}
dot1qStaticUnicastAddress	dot1qStaticUnicastEntry	1	OBJECT-TYPE	current	not-accessible	MacAddress
dot1qStaticUnicastReceivePort	dot1qStaticUnicastEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,65535]}
dot1qStaticUnicastAllowedToGoTo	dot1qStaticUnicastEntry	3	OBJECT-TYPE	current	read-write	PortList
dot1qStaticUnicastStatus	dot1qStaticUnicastEntry	4	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["other",1,
 "invalid",2,"permanent",3,"deleteOnReset",4,"deleteOnTimeout",5],"defaultValue":"permanent"}
dot1qStaticMulticastTable	dot1qStatic	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qStaticMulticastEntry	dot1qStaticMulticastTable	1	OBJECT-TYPE	current	not-accessible	Dot1qStaticMulticastEntry	{"index":["dot1qVlanIndex",
 "dot1qStaticMulticastAddress","dot1qStaticMulticastReceivePort"]}
dot1qStaticMulticastAddress	dot1qStaticMulticastEntry	1	OBJECT-TYPE	current	not-accessible	MacAddress
dot1qStaticMulticastReceivePort	dot1qStaticMulticastEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,65535]}
dot1qStaticMulticastStaticEgressPorts	dot1qStaticMulticastEntry	3	OBJECT-TYPE	current	read-write	PortList
dot1qStaticMulticastForbiddenEgressPorts	dot1qStaticMulticastEntry	4	OBJECT-TYPE	current	read-write	PortList
dot1qStaticMulticastStatus	dot1qStaticMulticastEntry	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["other",1,
 "invalid",2,"permanent",3,"deleteOnReset",4,"deleteOnTimeout",5],"defaultValue":"permanent"}
dot1qVlanNumDeletes	dot1qVlan	1	OBJECT-TYPE	current	read-only	Counter32
dot1qVlanCurrentTable	dot1qVlan	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qVlanCurrentEntry	dot1qVlanCurrentTable	1	OBJECT-TYPE	current	not-accessible	Dot1qVlanCurrentEntry	{"index":["dot1qVlanTimeMark",
 "dot1qVlanIndex"]}
dot1qVlanTimeMark	dot1qVlanCurrentEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
dot1qVlanIndex	dot1qVlanCurrentEntry	2	OBJECT-TYPE	current	not-accessible	VlanIndex
dot1qVlanFdbId	dot1qVlanCurrentEntry	3	OBJECT-TYPE	current	read-only	Unsigned32
dot1qVlanCurrentEgressPorts	dot1qVlanCurrentEntry	4	OBJECT-TYPE	current	read-only	PortList
dot1qVlanCurrentUntaggedPorts	dot1qVlanCurrentEntry	5	OBJECT-TYPE	current	read-only	PortList
dot1qVlanStatus	dot1qVlanCurrentEntry	6	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,
 "permanent",2,"dynamicGvrp",3]}
dot1qVlanCreationTime	dot1qVlanCurrentEntry	7	OBJECT-TYPE	current	read-only	TimeTicks
dot1qVlanStaticTable	dot1qVlan	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qVlanStaticEntry	dot1qVlanStaticTable	1	OBJECT-TYPE	current	not-accessible	Dot1qVlanStaticEntry	{"index":["dot1qVlanIndex"]}
dot1qVlanStaticName	dot1qVlanStaticEntry	1	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32]}
dot1qVlanStaticEgressPorts	dot1qVlanStaticEntry	2	OBJECT-TYPE	current	read-create	PortList
dot1qVlanForbiddenEgressPorts	dot1qVlanStaticEntry	3	OBJECT-TYPE	current	read-create	PortList
dot1qVlanStaticUntaggedPorts	dot1qVlanStaticEntry	4	OBJECT-TYPE	current	read-create	PortList
dot1qVlanStaticRowStatus	dot1qVlanStaticEntry	5	OBJECT-TYPE	current	read-create	RowStatus
dot1qNextFreeLocalVlanIndex	dot1qVlan	4	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,0,4096,2147483647]}
dot1qPortVlanTable	dot1qVlan	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qPortVlanEntry	dot1qPortVlanTable	1	OBJECT-TYPE	current	not-accessible	Dot1qPortVlanEntry	{"augments":"dot1dBasePortEntry"}
dot1qPvid	dot1qPortVlanEntry	1	OBJECT-TYPE	current	read-write	VlanIndex	{"defaultValue":"1"}
dot1qPortAcceptableFrameTypes	dot1qPortVlanEntry	2	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["admitAll",1,
 "admitOnlyVlanTagged",2],"defaultValue":"admitAll"}
dot1qPortIngressFiltering	dot1qPortVlanEntry	3	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
dot1qPortGvrpStatus	dot1qPortVlanEntry	4	OBJECT-TYPE	current	read-write	EnabledStatus	{"defaultValue":"enabled"}
dot1qPortGvrpFailedRegistrations	dot1qPortVlanEntry	5	OBJECT-TYPE	current	read-only	Counter32
dot1qPortGvrpLastPduOrigin	dot1qPortVlanEntry	6	OBJECT-TYPE	current	read-only	MacAddress
dot1qPortRestrictedVlanRegistration	dot1qPortVlanEntry	7	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
dot1qPortVlanStatisticsTable	dot1qVlan	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qPortVlanStatisticsEntry	dot1qPortVlanStatisticsTable	1	OBJECT-TYPE	current	not-accessible	Dot1qPortVlanStatisticsEntry	{"index":["dot1dBasePort",
 "dot1qVlanIndex"]}
dot1qTpVlanPortInFrames	dot1qPortVlanStatisticsEntry	1	OBJECT-TYPE	current	read-only	Counter32
dot1qTpVlanPortOutFrames	dot1qPortVlanStatisticsEntry	2	OBJECT-TYPE	current	read-only	Counter32
dot1qTpVlanPortInDiscards	dot1qPortVlanStatisticsEntry	3	OBJECT-TYPE	current	read-only	Counter32
dot1qTpVlanPortInOverflowFrames	dot1qPortVlanStatisticsEntry	4	OBJECT-TYPE	current	read-only	Counter32
dot1qTpVlanPortOutOverflowFrames	dot1qPortVlanStatisticsEntry	5	OBJECT-TYPE	current	read-only	Counter32
dot1qTpVlanPortInOverflowDiscards	dot1qPortVlanStatisticsEntry	6	OBJECT-TYPE	current	read-only	Counter32
dot1qPortVlanHCStatisticsTable	dot1qVlan	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qPortVlanHCStatisticsEntry	dot1qPortVlanHCStatisticsTable	1	OBJECT-TYPE	current	not-accessible	Dot1qPortVlanHCStatisticsEntry	{"index":["dot1dBasePort",
 "dot1qVlanIndex"]}
dot1qTpVlanPortHCInFrames	dot1qPortVlanHCStatisticsEntry	1	OBJECT-TYPE	current	read-only	Counter64
dot1qTpVlanPortHCOutFrames	dot1qPortVlanHCStatisticsEntry	2	OBJECT-TYPE	current	read-only	Counter64
dot1qTpVlanPortHCInDiscards	dot1qPortVlanHCStatisticsEntry	3	OBJECT-TYPE	current	read-only	Counter64
dot1qLearningConstraintsTable	dot1qVlan	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1qLearningConstraintsEntry	dot1qLearningConstraintsTable	1	OBJECT-TYPE	current	not-accessible	Dot1qLearningConstraintsEntry	{"index":["dot1qConstraintVlan",
 "dot1qConstraintSet"]}
dot1qConstraintVlan	dot1qLearningConstraintsEntry	1	OBJECT-TYPE	current	not-accessible	VlanIndex
dot1qConstraintSet	dot1qLearningConstraintsEntry	2	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[0,65535]}
dot1qConstraintType	dot1qLearningConstraintsEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["independent",1,
 "shared",2]}
dot1qConstraintStatus	dot1qLearningConstraintsEntry	4	OBJECT-TYPE	current	read-create	RowStatus
dot1qConstraintSetDefault	dot1qVlan	9	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,65535]}
dot1qConstraintTypeDefault	dot1qVlan	10	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["independent",1,
 "shared",2]}
dot1vProtocolGroupTable	dot1vProtocol	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1vProtocolGroupEntry	dot1vProtocolGroupTable	1	OBJECT-TYPE	current	not-accessible	Dot1vProtocolGroupEntry	{"index":["dot1vProtocolTemplateFrameType",
 "dot1vProtocolTemplateProtocolValue"]}
dot1vProtocolTemplateFrameType	dot1vProtocolGroupEntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"labels":["ethernet",1,
 "rfc1042",2,"snap8021H",3,"snapOther",4,"llcOther",5]}
dot1vProtocolTemplateProtocolValue	dot1vProtocolGroupEntry	2	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[2,2,5,5]}
dot1vProtocolGroupId	dot1vProtocolGroupEntry	3	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647]}
dot1vProtocolGroupRowStatus	dot1vProtocolGroupEntry	4	OBJECT-TYPE	current	read-create	RowStatus
dot1vProtocolPortTable	dot1vProtocol	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dot1vProtocolPortEntry	dot1vProtocolPortTable	1	OBJECT-TYPE	current	not-accessible	Dot1vProtocolPortEntry	{"index":["dot1dBasePort",
 "dot1vProtocolPortGroupId"]}
dot1vProtocolPortGroupId	dot1vProtocolPortEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
dot1vProtocolPortGroupVid	dot1vProtocolPortEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,4094]}
dot1vProtocolPortRowStatus	dot1vProtocolPortEntry	3	OBJECT-TYPE	current	read-create	RowStatus
qBridgeConformance	qBridgeMIB	2
qBridgeGroups	qBridgeConformance	1
qBridgeCompliances	qBridgeConformance	2
qBridgeBaseGroup	qBridgeGroups	1	OBJECT-GROUP	current			{"objects":["dot1qVlanVersionNumber",
 "dot1qMaxVlanId","dot1qMaxSupportedVlans","dot1qNumVlans","dot1qGvrpStatus"]}
qBridgeFdbUnicastGroup	qBridgeGroups	2	OBJECT-GROUP	current			{"objects":["dot1qFdbDynamicCount",
 "dot1qTpFdbPort","dot1qTpFdbStatus"]}
qBridgeFdbMulticastGroup	qBridgeGroups	3	OBJECT-GROUP	current			{"objects":["dot1qTpGroupEgressPorts",
 "dot1qTpGroupLearnt"]}
qBridgeServiceRequirementsGroup	qBridgeGroups	4	OBJECT-GROUP	current			{"objects":["dot1qForwardAllPorts",
 "dot1qForwardAllStaticPorts","dot1qForwardAllForbiddenPorts","dot1qForwardUnregisteredPorts",
 "dot1qForwardUnregisteredStaticPorts","dot1qForwardUnregisteredForbiddenPorts"]}
qBridgeFdbStaticGroup	qBridgeGroups	5	OBJECT-GROUP	current			{"objects":["dot1qStaticUnicastAllowedToGoTo",
 "dot1qStaticUnicastStatus","dot1qStaticMulticastStaticEgressPorts",
 "dot1qStaticMulticastForbiddenEgressPorts","dot1qStaticMulticastStatus"]}
qBridgeVlanGroup	qBridgeGroups	6	OBJECT-GROUP	current			{"objects":["dot1qVlanNumDeletes",
 "dot1qVlanFdbId","dot1qVlanCurrentEgressPorts","dot1qVlanCurrentUntaggedPorts","dot1qVlanStatus",
 "dot1qVlanCreationTime"]}
qBridgeVlanStaticGroup	qBridgeGroups	7	OBJECT-GROUP	current			{"objects":["dot1qVlanStaticName",
 "dot1qVlanStaticEgressPorts","dot1qVlanForbiddenEgressPorts","dot1qVlanStaticUntaggedPorts",
 "dot1qVlanStaticRowStatus","dot1qNextFreeLocalVlanIndex"]}
qBridgePortGroup	qBridgeGroups	8	OBJECT-GROUP	deprecated			{"objects":["dot1qPvid",
 "dot1qPortAcceptableFrameTypes","dot1qPortIngressFiltering","dot1qPortGvrpStatus",
 "dot1qPortGvrpFailedRegistrations","dot1qPortGvrpLastPduOrigin"]}
qBridgeVlanStatisticsGroup	qBridgeGroups	9	OBJECT-GROUP	current			{"objects":["dot1qTpVlanPortInFrames",
 "dot1qTpVlanPortOutFrames","dot1qTpVlanPortInDiscards"]}
qBridgeVlanStatisticsOverflowGroup	qBridgeGroups	10	OBJECT-GROUP	current			{"objects":["dot1qTpVlanPortInOverflowFrames",
 "dot1qTpVlanPortOutOverflowFrames","dot1qTpVlanPortInOverflowDiscards"]}
qBridgeVlanHCStatisticsGroup	qBridgeGroups	11	OBJECT-GROUP	current			{"objects":["dot1qTpVlanPortHCInFrames",
 "dot1qTpVlanPortHCOutFrames","dot1qTpVlanPortHCInDiscards"]}
qBridgeLearningConstraintsGroup	qBridgeGroups	12	OBJECT-GROUP	current			{"objects":["dot1qConstraintType",
 "dot1qConstraintStatus"]}
qBridgeLearningConstraintDefaultGroup	qBridgeGroups	13	OBJECT-GROUP	current			{"objects":["dot1qConstraintSetDefault",
 "dot1qConstraintTypeDefault"]}
qBridgeClassificationDeviceGroup	qBridgeGroups	14	OBJECT-GROUP	current			{"objects":["dot1vProtocolGroupId",
 "dot1vProtocolGroupRowStatus"]}
qBridgeClassificationPortGroup	qBridgeGroups	15	OBJECT-GROUP	current			{"objects":["dot1vProtocolPortGroupVid",
 "dot1vProtocolPortRowStatus"]}
qBridgePortGroup2	qBridgeGroups	16	OBJECT-GROUP	current			{"objects":["dot1qPvid",
 "dot1qPortAcceptableFrameTypes","dot1qPortIngressFiltering","dot1qPortGvrpStatus",
 "dot1qPortGvrpFailedRegistrations","dot1qPortGvrpLastPduOrigin",
 "dot1qPortRestrictedVlanRegistration"]}
qBridgeCompliance	qBridgeCompliances	1	MODULE-COMPLIANCE	deprecated
qBridgeCompliance2	qBridgeCompliances	2	MODULE-COMPLIANCE	current

PortList	2	OCTET STRING
VlanIndex	2	Unsigned32	{"hint":"d"}
VlanId	2	Integer32	{"ranges":[1,4094],"hint":"d"}
VlanIdOrAny	2	Integer32	{"ranges":[1,4094,4095,4095],"hint":"d"}
VlanIdOrNone	2	Integer32	{"ranges":[0,0,1,4094],"hint":"d"}
VlanIdOrAnyOrNone	2	Integer32	{"ranges":[0,0,1,4094,4095,4095],"hint":"d"}

SNMPv2-TC	["RowStatus","TruthValue","MacAddress"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
BRIDGE-MIB	["dot1dBridge","dot1dBasePortEntry","dot1dBasePort"]
P-BRIDGE-MIB	["EnabledStatus"]
RMON2-MIB	["TimeFilter"]`,
},
{
name: "RFC-1215",
imports: [],
mentions: [],
anonymousCount: 0,
rank: 70,
firstAnonymous: 0,
anchors: [
],
body: `

`,
},
{
name: "RFC1155-SMI",
imports: [],
mentions: [],
anonymousCount: 0,
rank: 71,
firstAnonymous: 0,
anchors: [
  {"name":"iso","from":"","children":[3,0],"oid":".1"},
],
body: `
org	^iso	3
dod	org	6
internet	dod	1
directory	internet	1
mgmt	internet	2
experimental	internet	3
private	internet	4
enterprises	private	1

ObjectName	8	OBJECT IDENTIFIER
`,
},
{
name: "RFC1213-MIB",
imports: ["RFC1155-SMI"],
mentions: [],
anonymousCount: 0,
rank: 72,
firstAnonymous: 0,
anchors: [
  {"name":"mgmt","from":"RFC1155-SMI","children":[1,0],"oid":".1.3.6.1.2"},
],
body: `
mib-2	^mgmt	1
system	mib-2	1
interfaces	mib-2	2
at	mib-2	3
ip	mib-2	4
icmp	mib-2	5
tcp	mib-2	6
udp	mib-2	7
egp	mib-2	8
transmission	mib-2	10
snmp	mib-2	11
sysDescr	system	1	OBJECT-TYPE	mandatory	read-only	DisplayString	{"ranges":[0,255]}
sysObjectID	system	2	OBJECT-TYPE	mandatory	read-only	OBJECT IDENTIFIER
sysUpTime	system	3	OBJECT-TYPE	mandatory	read-only	TimeTicks
sysContact	system	4	OBJECT-TYPE	mandatory	read-write	DisplayString	{"ranges":[0,255]}
sysName	system	5	OBJECT-TYPE	mandatory	read-write	DisplayString	{"ranges":[0,255]}
sysLocation	system	6	OBJECT-TYPE	mandatory	read-write	DisplayString	{"ranges":[0,255]}
sysServices	system	7	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[0,127]}
ifNumber	interfaces	1	OBJECT-TYPE	mandatory	read-only	INTEGER
ifTable	interfaces	2	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ifEntry	ifTable	1	OBJECT-TYPE	mandatory	not-accessible	IfEntry	{"index":["ifIndex"]}
ifIndex	ifEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
ifDescr	ifEntry	2	OBJECT-TYPE	mandatory	read-only	DisplayString	{"ranges":[0,255]}
ifType	ifEntry	3	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["other",1,"regular1822",2,
 "hdh1822",3,"ddn-x25",4,"rfc877-x25",5,"ethernet-csmacd",6,"iso88023-csmacd",7,"iso88024-tokenBus",8,
 "iso88025-tokenRing",9,"iso88026-man",10,"starLan",11,"proteon-10Mbit",12,"proteon-80Mbit",13,
 "hyperchannel",14,"fddi",15,"lapb",16,"sdlc",17,"ds1",18,"e1",19,"basicISDN",20,"primaryISDN",21,
 "propPointToPointSerial",22,"ppp",23,"softwareLoopback",24,"eon",25,"ethernet-3Mbit",26,"nsip",27,
 "slip",28,"ultra",29,"ds3",30,"sip",31,"frame-relay",32]}
ifMtu	ifEntry	4	OBJECT-TYPE	mandatory	read-only	INTEGER
ifSpeed	ifEntry	5	OBJECT-TYPE	mandatory	read-only	Gauge
ifPhysAddress	ifEntry	6	OBJECT-TYPE	mandatory	read-only	PhysAddress
ifAdminStatus	ifEntry	7	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["up",1,"down",2,
 "testing",3]}
ifOperStatus	ifEntry	8	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["up",1,"down",2,"testing",3]}
ifLastChange	ifEntry	9	OBJECT-TYPE	mandatory	read-only	TimeTicks
ifInOctets	ifEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
ifInUcastPkts	ifEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
ifInNUcastPkts	ifEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
ifInDiscards	ifEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
ifInErrors	ifEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
ifInUnknownProtos	ifEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
ifOutOctets	ifEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
ifOutUcastPkts	ifEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
ifOutNUcastPkts	ifEntry	18	OBJECT-TYPE	mandatory	read-only	Counter
ifOutDiscards	ifEntry	19	OBJECT-TYPE	mandatory	read-only	Counter
ifOutErrors	ifEntry	20	OBJECT-TYPE	mandatory	read-only	Counter
ifOutQLen	ifEntry	21	OBJECT-TYPE	mandatory	read-only	Gauge
ifSpecific	ifEntry	22	OBJECT-TYPE	mandatory	read-only	OBJECT IDENTIFIER
atTable	at	1	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
atEntry	atTable	1	OBJECT-TYPE	deprecated	not-accessible	AtEntry	{"index":["atIfIndex","atNetAddress"]}
atIfIndex	atEntry	1	OBJECT-TYPE	deprecated	read-write	INTEGER
atPhysAddress	atEntry	2	OBJECT-TYPE	deprecated	read-write	PhysAddress
atNetAddress	atEntry	3	OBJECT-TYPE	deprecated	read-write	NetworkAddress
ipForwarding	ip	1	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["forwarding",1,
 "not-forwarding",2]}
ipDefaultTTL	ip	2	OBJECT-TYPE	mandatory	read-write	INTEGER
ipInReceives	ip	3	OBJECT-TYPE	mandatory	read-only	Counter
ipInHdrErrors	ip	4	OBJECT-TYPE	mandatory	read-only	Counter
ipInAddrErrors	ip	5	OBJECT-TYPE	mandatory	read-only	Counter
ipForwDatagrams	ip	6	OBJECT-TYPE	mandatory	read-only	Counter
ipInUnknownProtos	ip	7	OBJECT-TYPE	mandatory	read-only	Counter
ipInDiscards	ip	8	OBJECT-TYPE	mandatory	read-only	Counter
ipInDelivers	ip	9	OBJECT-TYPE	mandatory	read-only	Counter
ipOutRequests	ip	10	OBJECT-TYPE	mandatory	read-only	Counter
ipOutDiscards	ip	11	OBJECT-TYPE	mandatory	read-only	Counter
ipOutNoRoutes	ip	12	OBJECT-TYPE	mandatory	read-only	Counter
ipReasmTimeout	ip	13	OBJECT-TYPE	mandatory	read-only	INTEGER
ipReasmReqds	ip	14	OBJECT-TYPE	mandatory	read-only	Counter
ipReasmOKs	ip	15	OBJECT-TYPE	mandatory	read-only	Counter
ipReasmFails	ip	16	OBJECT-TYPE	mandatory	read-only	Counter
ipFragOKs	ip	17	OBJECT-TYPE	mandatory	read-only	Counter
ipFragFails	ip	18	OBJECT-TYPE	mandatory	read-only	Counter
ipFragCreates	ip	19	OBJECT-TYPE	mandatory	read-only	Counter
ipAddrTable	ip	20	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ipAddrEntry	ipAddrTable	1	OBJECT-TYPE	mandatory	not-accessible	IpAddrEntry	{"index":["ipAdEntAddr"]}
ipAdEntAddr	ipAddrEntry	1	OBJECT-TYPE	mandatory	read-only	IpAddress
ipAdEntIfIndex	ipAddrEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER
ipAdEntNetMask	ipAddrEntry	3	OBJECT-TYPE	mandatory	read-only	IpAddress
ipAdEntBcastAddr	ipAddrEntry	4	OBJECT-TYPE	mandatory	read-only	INTEGER
ipAdEntReasmMaxSize	ipAddrEntry	5	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[0,65535]}
ipRouteTable	ip	21	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ipRouteEntry	ipRouteTable	1	OBJECT-TYPE	mandatory	not-accessible	IpRouteEntry	{"index":["ipRouteDest"]}
ipRouteDest	ipRouteEntry	1	OBJECT-TYPE	mandatory	read-write	IpAddress
ipRouteIfIndex	ipRouteEntry	2	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteMetric1	ipRouteEntry	3	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteMetric2	ipRouteEntry	4	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteMetric3	ipRouteEntry	5	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteMetric4	ipRouteEntry	6	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteNextHop	ipRouteEntry	7	OBJECT-TYPE	mandatory	read-write	IpAddress
ipRouteType	ipRouteEntry	8	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["other",1,"invalid",2,
 "direct",3,"indirect",4]}
ipRouteProto	ipRouteEntry	9	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["other",1,"local",2,
 "netmgmt",3,"icmp",4,"egp",5,"ggp",6,"hello",7,"rip",8,"is-is",9,"es-is",10,"ciscoIgrp",11,
 "bbnSpfIgp",12,"ospf",13,"bgp",14]}
ipRouteAge	ipRouteEntry	10	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteMask	ipRouteEntry	11	OBJECT-TYPE	mandatory	read-write	IpAddress
ipRouteMetric5	ipRouteEntry	12	OBJECT-TYPE	mandatory	read-write	INTEGER
ipRouteInfo	ipRouteEntry	13	OBJECT-TYPE	mandatory	read-only	OBJECT IDENTIFIER
ipNetToMediaTable	ip	22	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ipNetToMediaEntry	ipNetToMediaTable	1	OBJECT-TYPE	mandatory	not-accessible	IpNetToMediaEntry	{"index":["ipNetToMediaIfIndex",
 "ipNetToMediaNetAddress"]}
ipNetToMediaIfIndex	ipNetToMediaEntry	1	OBJECT-TYPE	mandatory	read-write	INTEGER
ipNetToMediaPhysAddress	ipNetToMediaEntry	2	OBJECT-TYPE	mandatory	read-write	PhysAddress
ipNetToMediaNetAddress	ipNetToMediaEntry	3	OBJECT-TYPE	mandatory	read-write	IpAddress
ipNetToMediaType	ipNetToMediaEntry	4	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["other",1,
 "invalid",2,"dynamic",3,"static",4]}
ipRoutingDiscards	ip	23	OBJECT-TYPE	mandatory	read-only	Counter
icmpInMsgs	icmp	1	OBJECT-TYPE	mandatory	read-only	Counter
icmpInErrors	icmp	2	OBJECT-TYPE	mandatory	read-only	Counter
icmpInDestUnreachs	icmp	3	OBJECT-TYPE	mandatory	read-only	Counter
icmpInTimeExcds	icmp	4	OBJECT-TYPE	mandatory	read-only	Counter
icmpInParmProbs	icmp	5	OBJECT-TYPE	mandatory	read-only	Counter
icmpInSrcQuenchs	icmp	6	OBJECT-TYPE	mandatory	read-only	Counter
icmpInRedirects	icmp	7	OBJECT-TYPE	mandatory	read-only	Counter
icmpInEchos	icmp	8	OBJECT-TYPE	mandatory	read-only	Counter
icmpInEchoReps	icmp	9	OBJECT-TYPE	mandatory	read-only	Counter
icmpInTimestamps	icmp	10	OBJECT-TYPE	mandatory	read-only	Counter
icmpInTimestampReps	icmp	11	OBJECT-TYPE	mandatory	read-only	Counter
icmpInAddrMasks	icmp	12	OBJECT-TYPE	mandatory	read-only	Counter
icmpInAddrMaskReps	icmp	13	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutMsgs	icmp	14	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutErrors	icmp	15	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutDestUnreachs	icmp	16	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutTimeExcds	icmp	17	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutParmProbs	icmp	18	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutSrcQuenchs	icmp	19	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutRedirects	icmp	20	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutEchos	icmp	21	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutEchoReps	icmp	22	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutTimestamps	icmp	23	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutTimestampReps	icmp	24	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutAddrMasks	icmp	25	OBJECT-TYPE	mandatory	read-only	Counter
icmpOutAddrMaskReps	icmp	26	OBJECT-TYPE	mandatory	read-only	Counter
tcpRtoAlgorithm	tcp	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["other",1,"constant",2,
 "rsre",3,"vanj",4]}
tcpRtoMin	tcp	2	OBJECT-TYPE	mandatory	read-only	INTEGER
tcpRtoMax	tcp	3	OBJECT-TYPE	mandatory	read-only	INTEGER
tcpMaxConn	tcp	4	OBJECT-TYPE	mandatory	read-only	INTEGER
tcpActiveOpens	tcp	5	OBJECT-TYPE	mandatory	read-only	Counter
tcpPassiveOpens	tcp	6	OBJECT-TYPE	mandatory	read-only	Counter
tcpAttemptFails	tcp	7	OBJECT-TYPE	mandatory	read-only	Counter
tcpEstabResets	tcp	8	OBJECT-TYPE	mandatory	read-only	Counter
tcpCurrEstab	tcp	9	OBJECT-TYPE	mandatory	read-only	Gauge
tcpInSegs	tcp	10	OBJECT-TYPE	mandatory	read-only	Counter
tcpOutSegs	tcp	11	OBJECT-TYPE	mandatory	read-only	Counter
tcpRetransSegs	tcp	12	OBJECT-TYPE	mandatory	read-only	Counter
tcpConnTable	tcp	13	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
tcpConnEntry	tcpConnTable	1	OBJECT-TYPE	mandatory	not-accessible	TcpConnEntry	{"index":["tcpConnLocalAddress",
 "tcpConnLocalPort","tcpConnRemAddress","tcpConnRemPort"]}
tcpConnState	tcpConnEntry	1	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["closed",1,"listen",2,
 "synSent",3,"synReceived",4,"established",5,"finWait1",6,"finWait2",7,"closeWait",8,"lastAck",9,
 "closing",10,"timeWait",11,"deleteTCB",12]}
tcpConnLocalAddress	tcpConnEntry	2	OBJECT-TYPE	mandatory	read-only	IpAddress
tcpConnLocalPort	tcpConnEntry	3	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[0,65535]}
tcpConnRemAddress	tcpConnEntry	4	OBJECT-TYPE	mandatory	read-only	IpAddress
tcpConnRemPort	tcpConnEntry	5	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[0,65535]}
tcpInErrs	tcp	14	OBJECT-TYPE	mandatory	read-only	Counter
tcpOutRsts	tcp	15	OBJECT-TYPE	mandatory	read-only	Counter
udpInDatagrams	udp	1	OBJECT-TYPE	mandatory	read-only	Counter
udpNoPorts	udp	2	OBJECT-TYPE	mandatory	read-only	Counter
udpInErrors	udp	3	OBJECT-TYPE	mandatory	read-only	Counter
udpOutDatagrams	udp	4	OBJECT-TYPE	mandatory	read-only	Counter
udpTable	udp	5	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
udpEntry	udpTable	1	OBJECT-TYPE	mandatory	not-accessible	UdpEntry	{"index":["udpLocalAddress",
 "udpLocalPort"]}
udpLocalAddress	udpEntry	1	OBJECT-TYPE	mandatory	read-only	IpAddress
udpLocalPort	udpEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[0,65535]}
egpInMsgs	egp	1	OBJECT-TYPE	mandatory	read-only	Counter
egpInErrors	egp	2	OBJECT-TYPE	mandatory	read-only	Counter
egpOutMsgs	egp	3	OBJECT-TYPE	mandatory	read-only	Counter
egpOutErrors	egp	4	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighTable	egp	5	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
egpNeighEntry	egpNeighTable	1	OBJECT-TYPE	mandatory	not-accessible	EgpNeighEntry	{"index":["egpNeighAddr"]}
egpNeighState	egpNeighEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["idle",1,
 "acquisition",2,"down",3,"up",4,"cease",5]}
egpNeighAddr	egpNeighEntry	2	OBJECT-TYPE	mandatory	read-only	IpAddress
egpNeighAs	egpNeighEntry	3	OBJECT-TYPE	mandatory	read-only	INTEGER
egpNeighInMsgs	egpNeighEntry	4	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighInErrs	egpNeighEntry	5	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighOutMsgs	egpNeighEntry	6	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighOutErrs	egpNeighEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighInErrMsgs	egpNeighEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighOutErrMsgs	egpNeighEntry	9	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighStateUps	egpNeighEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighStateDowns	egpNeighEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
egpNeighIntervalHello	egpNeighEntry	12	OBJECT-TYPE	mandatory	read-only	INTEGER
egpNeighIntervalPoll	egpNeighEntry	13	OBJECT-TYPE	mandatory	read-only	INTEGER
egpNeighMode	egpNeighEntry	14	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["active",1,
 "passive",2]}
egpNeighEventTrigger	egpNeighEntry	15	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["start",1,
 "stop",2]}
egpAs	egp	6	OBJECT-TYPE	mandatory	read-only	INTEGER
snmpInPkts	snmp	1	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutPkts	snmp	2	OBJECT-TYPE	mandatory	read-only	Counter
snmpInBadVersions	snmp	3	OBJECT-TYPE	mandatory	read-only	Counter
snmpInBadCommunityNames	snmp	4	OBJECT-TYPE	mandatory	read-only	Counter
snmpInBadCommunityUses	snmp	5	OBJECT-TYPE	mandatory	read-only	Counter
snmpInASNParseErrs	snmp	6	OBJECT-TYPE	mandatory	read-only	Counter
snmpInTooBigs	snmp	8	OBJECT-TYPE	mandatory	read-only	Counter
snmpInNoSuchNames	snmp	9	OBJECT-TYPE	mandatory	read-only	Counter
snmpInBadValues	snmp	10	OBJECT-TYPE	mandatory	read-only	Counter
snmpInReadOnlys	snmp	11	OBJECT-TYPE	mandatory	read-only	Counter
snmpInGenErrs	snmp	12	OBJECT-TYPE	mandatory	read-only	Counter
snmpInTotalReqVars	snmp	13	OBJECT-TYPE	mandatory	read-only	Counter
snmpInTotalSetVars	snmp	14	OBJECT-TYPE	mandatory	read-only	Counter
snmpInGetRequests	snmp	15	OBJECT-TYPE	mandatory	read-only	Counter
snmpInGetNexts	snmp	16	OBJECT-TYPE	mandatory	read-only	Counter
snmpInSetRequests	snmp	17	OBJECT-TYPE	mandatory	read-only	Counter
snmpInGetResponses	snmp	18	OBJECT-TYPE	mandatory	read-only	Counter
snmpInTraps	snmp	19	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutTooBigs	snmp	20	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutNoSuchNames	snmp	21	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutBadValues	snmp	22	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutGenErrs	snmp	24	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutGetRequests	snmp	25	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutGetNexts	snmp	26	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutSetRequests	snmp	27	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutGetResponses	snmp	28	OBJECT-TYPE	mandatory	read-only	Counter
snmpOutTraps	snmp	29	OBJECT-TYPE	mandatory	read-only	Counter
snmpEnableAuthenTraps	snmp	30	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["enabled",1,
 "disabled",2]}

DisplayString	1	OCTET STRING
PhysAddress	1	OCTET STRING

RFC1155-SMI	["mgmt"]`,
},
{
name: "RMON-MIB",
revision: "2000-05-11T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 43,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[16,1],"oid":".1.3.6.1.2.1"},
],
body: `
rmonMibModule	rmonConformance	8	MODULE-IDENTITY
rmon	^mib-2	16
statistics	rmon	1
history	rmon	2
alarm	rmon	3
hosts	rmon	4
hostTopN	rmon	5
matrix	rmon	6
filter	rmon	7
capture	rmon	8
event	rmon	9
rmonConformance	rmon	20
etherStatsTable	statistics	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
etherStatsEntry	etherStatsTable	1	OBJECT-TYPE	current	not-accessible	EtherStatsEntry	{"index":["etherStatsIndex"]}
etherStatsIndex	etherStatsEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
etherStatsDataSource	etherStatsEntry	2	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
etherStatsDropEvents	etherStatsEntry	3	OBJECT-TYPE	current	read-only	Counter32
etherStatsOctets	etherStatsEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
etherStatsPkts	etherStatsEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsBroadcastPkts	etherStatsEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsMulticastPkts	etherStatsEntry	7	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsCRCAlignErrors	etherStatsEntry	8	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsUndersizePkts	etherStatsEntry	9	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsOversizePkts	etherStatsEntry	10	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsFragments	etherStatsEntry	11	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsJabbers	etherStatsEntry	12	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsCollisions	etherStatsEntry	13	OBJECT-TYPE	current	read-only	Counter32	{"units":"Collisions"}
etherStatsPkts64Octets	etherStatsEntry	14	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsPkts65to127Octets	etherStatsEntry	15	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsPkts128to255Octets	etherStatsEntry	16	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsPkts256to511Octets	etherStatsEntry	17	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsPkts512to1023Octets	etherStatsEntry	18	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsPkts1024to1518Octets	etherStatsEntry	19	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherStatsOwner	etherStatsEntry	20	OBJECT-TYPE	current	read-create	OwnerString
etherStatsStatus	etherStatsEntry	21	OBJECT-TYPE	current	read-create	EntryStatus
historyControlTable	history	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
historyControlEntry	historyControlTable	1	OBJECT-TYPE	current	not-accessible	HistoryControlEntry	{"index":["historyControlIndex"]}
historyControlIndex	historyControlEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
historyControlDataSource	historyControlEntry	2	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
historyControlBucketsRequested	historyControlEntry	3	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535],
 "defaultValue":"50"}
historyControlBucketsGranted	historyControlEntry	4	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
historyControlInterval	historyControlEntry	5	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,3600],
 "units":"Seconds","defaultValue":"1800"}
historyControlOwner	historyControlEntry	6	OBJECT-TYPE	current	read-create	OwnerString
historyControlStatus	historyControlEntry	7	OBJECT-TYPE	current	read-create	EntryStatus
etherHistoryTable	history	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
etherHistoryEntry	etherHistoryTable	1	OBJECT-TYPE	current	not-accessible	EtherHistoryEntry	{"index":["etherHistoryIndex",
 "etherHistorySampleIndex"]}
etherHistoryIndex	etherHistoryEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
etherHistorySampleIndex	etherHistoryEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
etherHistoryIntervalStart	etherHistoryEntry	3	OBJECT-TYPE	current	read-only	TimeTicks
etherHistoryDropEvents	etherHistoryEntry	4	OBJECT-TYPE	current	read-only	Counter32
etherHistoryOctets	etherHistoryEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
etherHistoryPkts	etherHistoryEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryBroadcastPkts	etherHistoryEntry	7	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryMulticastPkts	etherHistoryEntry	8	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryCRCAlignErrors	etherHistoryEntry	9	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryUndersizePkts	etherHistoryEntry	10	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryOversizePkts	etherHistoryEntry	11	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryFragments	etherHistoryEntry	12	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryJabbers	etherHistoryEntry	13	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
etherHistoryCollisions	etherHistoryEntry	14	OBJECT-TYPE	current	read-only	Counter32	{"units":"Collisions"}
etherHistoryUtilization	etherHistoryEntry	15	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,10000]}
alarmTable	alarm	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
alarmEntry	alarmTable	1	OBJECT-TYPE	current	not-accessible	AlarmEntry	{"index":["alarmIndex"]}
alarmIndex	alarmEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
alarmInterval	alarmEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"units":"Seconds"}
alarmVariable	alarmEntry	3	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
alarmSampleType	alarmEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["absoluteValue",1,
 "deltaValue",2]}
alarmValue	alarmEntry	5	OBJECT-TYPE	current	read-only	Integer32
alarmStartupAlarm	alarmEntry	6	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["risingAlarm",1,
 "fallingAlarm",2,"risingOrFallingAlarm",3]}
alarmRisingThreshold	alarmEntry	7	OBJECT-TYPE	current	read-create	Integer32
alarmFallingThreshold	alarmEntry	8	OBJECT-TYPE	current	read-create	Integer32
alarmRisingEventIndex	alarmEntry	9	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,65535]}
alarmFallingEventIndex	alarmEntry	10	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,65535]}
alarmOwner	alarmEntry	11	OBJECT-TYPE	current	read-create	OwnerString
alarmStatus	alarmEntry	12	OBJECT-TYPE	current	read-create	EntryStatus
hostControlTable	hosts	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hostControlEntry	hostControlTable	1	OBJECT-TYPE	current	not-accessible	HostControlEntry	{"index":["hostControlIndex"]}
hostControlIndex	hostControlEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostControlDataSource	hostControlEntry	2	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
hostControlTableSize	hostControlEntry	3	OBJECT-TYPE	current	read-only	Integer32
hostControlLastDeleteTime	hostControlEntry	4	OBJECT-TYPE	current	read-only	TimeTicks
hostControlOwner	hostControlEntry	5	OBJECT-TYPE	current	read-create	OwnerString
hostControlStatus	hostControlEntry	6	OBJECT-TYPE	current	read-create	EntryStatus
hostTable	hosts	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hostEntry	hostTable	1	OBJECT-TYPE	current	not-accessible	HostEntry	{"index":["hostIndex",
 "hostAddress"]}
hostAddress	hostEntry	1	OBJECT-TYPE	current	read-only	OCTET STRING
hostCreationOrder	hostEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostIndex	hostEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostInPkts	hostEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostOutPkts	hostEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostInOctets	hostEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
hostOutOctets	hostEntry	7	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
hostOutErrors	hostEntry	8	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostOutBroadcastPkts	hostEntry	9	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostOutMulticastPkts	hostEntry	10	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostTimeTable	hosts	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hostTimeEntry	hostTimeTable	1	OBJECT-TYPE	current	not-accessible	HostTimeEntry	{"index":["hostTimeIndex",
 "hostTimeCreationOrder"]}
hostTimeAddress	hostTimeEntry	1	OBJECT-TYPE	current	read-only	OCTET STRING
hostTimeCreationOrder	hostTimeEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostTimeIndex	hostTimeEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostTimeInPkts	hostTimeEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostTimeOutPkts	hostTimeEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostTimeInOctets	hostTimeEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
hostTimeOutOctets	hostTimeEntry	7	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
hostTimeOutErrors	hostTimeEntry	8	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostTimeOutBroadcastPkts	hostTimeEntry	9	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostTimeOutMulticastPkts	hostTimeEntry	10	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
hostTopNControlTable	hostTopN	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hostTopNControlEntry	hostTopNControlTable	1	OBJECT-TYPE	current	not-accessible	HostTopNControlEntry	{"index":["hostTopNControlIndex"]}
hostTopNControlIndex	hostTopNControlEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostTopNHostIndex	hostTopNControlEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
hostTopNRateBase	hostTopNControlEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["hostTopNInPkts",1,
 "hostTopNOutPkts",2,"hostTopNInOctets",3,"hostTopNOutOctets",4,"hostTopNOutErrors",5,
 "hostTopNOutBroadcastPkts",6,"hostTopNOutMulticastPkts",7]}
hostTopNTimeRemaining	hostTopNControlEntry	4	OBJECT-TYPE	current	read-create	Integer32	{"units":"Seconds",
 "defaultValue":"0"}
hostTopNDuration	hostTopNControlEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"units":"Seconds",
 "defaultValue":"0"}
hostTopNRequestedSize	hostTopNControlEntry	6	OBJECT-TYPE	current	read-create	Integer32	{"defaultValue":"10"}
hostTopNGrantedSize	hostTopNControlEntry	7	OBJECT-TYPE	current	read-only	Integer32
hostTopNStartTime	hostTopNControlEntry	8	OBJECT-TYPE	current	read-only	TimeTicks
hostTopNOwner	hostTopNControlEntry	9	OBJECT-TYPE	current	read-create	OwnerString
hostTopNStatus	hostTopNControlEntry	10	OBJECT-TYPE	current	read-create	EntryStatus
hostTopNTable	hostTopN	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hostTopNEntry	hostTopNTable	1	OBJECT-TYPE	current	not-accessible	HostTopNEntry	{"index":["hostTopNReport",
 "hostTopNIndex"]}
hostTopNReport	hostTopNEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostTopNIndex	hostTopNEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
hostTopNAddress	hostTopNEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING
hostTopNRate	hostTopNEntry	4	OBJECT-TYPE	current	read-only	Integer32
matrixControlTable	matrix	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
matrixControlEntry	matrixControlTable	1	OBJECT-TYPE	current	not-accessible	MatrixControlEntry	{"index":["matrixControlIndex"]}
matrixControlIndex	matrixControlEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
matrixControlDataSource	matrixControlEntry	2	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
matrixControlTableSize	matrixControlEntry	3	OBJECT-TYPE	current	read-only	Integer32
matrixControlLastDeleteTime	matrixControlEntry	4	OBJECT-TYPE	current	read-only	TimeTicks
matrixControlOwner	matrixControlEntry	5	OBJECT-TYPE	current	read-create	OwnerString
matrixControlStatus	matrixControlEntry	6	OBJECT-TYPE	current	read-create	EntryStatus
matrixSDTable	matrix	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
matrixSDEntry	matrixSDTable	1	OBJECT-TYPE	current	not-accessible	MatrixSDEntry	{"index":["matrixSDIndex",
 "matrixSDSourceAddress","matrixSDDestAddress"]}
matrixSDSourceAddress	matrixSDEntry	1	OBJECT-TYPE	current	read-only	OCTET STRING
matrixSDDestAddress	matrixSDEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
matrixSDIndex	matrixSDEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
matrixSDPkts	matrixSDEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
matrixSDOctets	matrixSDEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
matrixSDErrors	matrixSDEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
matrixDSTable	matrix	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
matrixDSEntry	matrixDSTable	1	OBJECT-TYPE	current	not-accessible	MatrixDSEntry	{"index":["matrixDSIndex",
 "matrixDSDestAddress","matrixDSSourceAddress"]}
matrixDSSourceAddress	matrixDSEntry	1	OBJECT-TYPE	current	read-only	OCTET STRING
matrixDSDestAddress	matrixDSEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
matrixDSIndex	matrixDSEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
matrixDSPkts	matrixDSEntry	4	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
matrixDSOctets	matrixDSEntry	5	OBJECT-TYPE	current	read-only	Counter32	{"units":"Octets"}
matrixDSErrors	matrixDSEntry	6	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
filterTable	filter	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
filterEntry	filterTable	1	OBJECT-TYPE	current	not-accessible	FilterEntry	{"index":["filterIndex"]}
filterIndex	filterEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
filterChannelIndex	filterEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
filterPktDataOffset	filterEntry	3	OBJECT-TYPE	current	read-create	Integer32	{"units":"Octets",
 "defaultValue":"0"}
filterPktData	filterEntry	4	OBJECT-TYPE	current	read-create	OCTET STRING
filterPktDataMask	filterEntry	5	OBJECT-TYPE	current	read-create	OCTET STRING
filterPktDataNotMask	filterEntry	6	OBJECT-TYPE	current	read-create	OCTET STRING
filterPktStatus	filterEntry	7	OBJECT-TYPE	current	read-create	Integer32
filterPktStatusMask	filterEntry	8	OBJECT-TYPE	current	read-create	Integer32
filterPktStatusNotMask	filterEntry	9	OBJECT-TYPE	current	read-create	Integer32
filterOwner	filterEntry	10	OBJECT-TYPE	current	read-create	OwnerString
filterStatus	filterEntry	11	OBJECT-TYPE	current	read-create	EntryStatus
channelTable	filter	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
channelEntry	channelTable	1	OBJECT-TYPE	current	not-accessible	ChannelEntry	{"index":["channelIndex"]}
channelIndex	channelEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
channelIfIndex	channelEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
channelAcceptType	channelEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["acceptMatched",1,
 "acceptFailed",2]}
channelDataControl	channelEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["on",1,"off",2],
 "defaultValue":"off"}
channelTurnOnEventIndex	channelEntry	5	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,65535]}
channelTurnOffEventIndex	channelEntry	6	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,65535]}
channelEventIndex	channelEntry	7	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,65535]}
channelEventStatus	channelEntry	8	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["eventReady",1,
 "eventFired",2,"eventAlwaysReady",3],"defaultValue":"eventReady"}
channelMatches	channelEntry	9	OBJECT-TYPE	current	read-only	Counter32	{"units":"Packets"}
channelDescription	channelEntry	10	OBJECT-TYPE	current	read-create	DisplayString	{"ranges":[0,127]}
channelOwner	channelEntry	11	OBJECT-TYPE	current	read-create	OwnerString
channelStatus	channelEntry	12	OBJECT-TYPE	current	read-create	EntryStatus
bufferControlTable	capture	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
bufferControlEntry	bufferControlTable	1	OBJECT-TYPE	current	not-accessible	BufferControlEntry	{"index":["bufferControlIndex"]}
bufferControlIndex	bufferControlEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
bufferControlChannelIndex	bufferControlEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
bufferControlFullStatus	bufferControlEntry	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["spaceAvailable",1,
 "full",2]}
bufferControlFullAction	bufferControlEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["lockWhenFull",1,
 "wrapWhenFull",2]}
bufferControlCaptureSliceSize	bufferControlEntry	5	OBJECT-TYPE	current	read-create	Integer32	{"units":"Octets",
 "defaultValue":"100"}
bufferControlDownloadSliceSize	bufferControlEntry	6	OBJECT-TYPE	current	read-create	Integer32	{"units":"Octets",
 "defaultValue":"100"}
bufferControlDownloadOffset	bufferControlEntry	7	OBJECT-TYPE	current	read-create	Integer32	{"units":"Octets",
 "defaultValue":"0"}
bufferControlMaxOctetsRequested	bufferControlEntry	8	OBJECT-TYPE	current	read-create	Integer32	{"units":"Octets",
 "defaultValue":"-1"}
bufferControlMaxOctetsGranted	bufferControlEntry	9	OBJECT-TYPE	current	read-only	Integer32	{"units":"Octets"}
bufferControlCapturedPackets	bufferControlEntry	10	OBJECT-TYPE	current	read-only	Integer32	{"units":"Packets"}
bufferControlTurnOnTime	bufferControlEntry	11	OBJECT-TYPE	current	read-only	TimeTicks
bufferControlOwner	bufferControlEntry	12	OBJECT-TYPE	current	read-create	OwnerString
bufferControlStatus	bufferControlEntry	13	OBJECT-TYPE	current	read-create	EntryStatus
captureBufferTable	capture	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
captureBufferEntry	captureBufferTable	1	OBJECT-TYPE	current	not-accessible	CaptureBufferEntry	{"index":["captureBufferControlIndex",
 "captureBufferIndex"]}
captureBufferControlIndex	captureBufferEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
captureBufferIndex	captureBufferEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
captureBufferPacketID	captureBufferEntry	3	OBJECT-TYPE	current	read-only	Integer32
captureBufferPacketData	captureBufferEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING
captureBufferPacketLength	captureBufferEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"units":"Octets"}
captureBufferPacketTime	captureBufferEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"units":"Milliseconds"}
captureBufferPacketStatus	captureBufferEntry	7	OBJECT-TYPE	current	read-only	Integer32
eventTable	event	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
eventEntry	eventTable	1	OBJECT-TYPE	current	not-accessible	EventEntry	{"index":["eventIndex"]}
eventIndex	eventEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
eventDescription	eventEntry	2	OBJECT-TYPE	current	read-create	DisplayString	{"ranges":[0,127]}
eventType	eventEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["none",1,"log",2,
 "snmptrap",3,"logandtrap",4]}
eventCommunity	eventEntry	4	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,127]}
eventLastTimeSent	eventEntry	5	OBJECT-TYPE	current	read-only	TimeTicks
eventOwner	eventEntry	6	OBJECT-TYPE	current	read-create	OwnerString
eventStatus	eventEntry	7	OBJECT-TYPE	current	read-create	EntryStatus
logTable	event	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
logEntry	logTable	1	OBJECT-TYPE	current	not-accessible	LogEntry	{"index":["logEventIndex","logIndex"]}
logEventIndex	logEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
logIndex	logEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
logTime	logEntry	3	OBJECT-TYPE	current	read-only	TimeTicks
logDescription	logEntry	4	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,255]}
rmonEventsV2	rmon	0	OBJECT-IDENTITY	current
risingAlarm	rmonEventsV2	1	NOTIFICATION-TYPE	current			{"objects":["alarmIndex","alarmVariable",
 "alarmSampleType","alarmValue","alarmRisingThreshold"]}
fallingAlarm	rmonEventsV2	2	NOTIFICATION-TYPE	current			{"objects":["alarmIndex","alarmVariable",
 "alarmSampleType","alarmValue","alarmFallingThreshold"]}
rmonCompliances	rmonConformance	9
rmonGroups	rmonConformance	10
rmonCompliance	rmonCompliances	1	MODULE-COMPLIANCE	current
rmonEtherStatsGroup	rmonGroups	1	OBJECT-GROUP	current			{"objects":["etherStatsIndex",
 "etherStatsDataSource","etherStatsDropEvents","etherStatsOctets","etherStatsPkts",
 "etherStatsBroadcastPkts","etherStatsMulticastPkts","etherStatsCRCAlignErrors",
 "etherStatsUndersizePkts","etherStatsOversizePkts","etherStatsFragments","etherStatsJabbers",
 "etherStatsCollisions","etherStatsPkts64Octets","etherStatsPkts65to127Octets",
 "etherStatsPkts128to255Octets","etherStatsPkts256to511Octets","etherStatsPkts512to1023Octets",
 "etherStatsPkts1024to1518Octets","etherStatsOwner","etherStatsStatus"]}
rmonHistoryControlGroup	rmonGroups	2	OBJECT-GROUP	current			{"objects":["historyControlIndex",
 "historyControlDataSource","historyControlBucketsRequested","historyControlBucketsGranted",
 "historyControlInterval","historyControlOwner","historyControlStatus"]}
rmonEthernetHistoryGroup	rmonGroups	3	OBJECT-GROUP	current			{"objects":["etherHistoryIndex",
 "etherHistorySampleIndex","etherHistoryIntervalStart","etherHistoryDropEvents","etherHistoryOctets",
 "etherHistoryPkts","etherHistoryBroadcastPkts","etherHistoryMulticastPkts",
 "etherHistoryCRCAlignErrors","etherHistoryUndersizePkts","etherHistoryOversizePkts",
 "etherHistoryFragments","etherHistoryJabbers","etherHistoryCollisions","etherHistoryUtilization"]}
rmonAlarmGroup	rmonGroups	4	OBJECT-GROUP	current			{"objects":["alarmIndex","alarmInterval",
 "alarmVariable","alarmSampleType","alarmValue","alarmStartupAlarm","alarmRisingThreshold",
 "alarmFallingThreshold","alarmRisingEventIndex","alarmFallingEventIndex","alarmOwner","alarmStatus"]}
rmonHostGroup	rmonGroups	5	OBJECT-GROUP	current			{"objects":["hostControlIndex",
 "hostControlDataSource","hostControlTableSize","hostControlLastDeleteTime","hostControlOwner",
 "hostControlStatus","hostAddress","hostCreationOrder","hostIndex","hostInPkts","hostOutPkts",
 "hostInOctets","hostOutOctets","hostOutErrors","hostOutBroadcastPkts","hostOutMulticastPkts",
 "hostTimeAddress","hostTimeCreationOrder","hostTimeIndex","hostTimeInPkts","hostTimeOutPkts",
 "hostTimeInOctets","hostTimeOutOctets","hostTimeOutErrors","hostTimeOutBroadcastPkts",
 "hostTimeOutMulticastPkts"]}
rmonHostTopNGroup	rmonGroups	6	OBJECT-GROUP	current			{"objects":["hostTopNControlIndex",
 "hostTopNHostIndex","hostTopNRateBase","hostTopNTimeRemaining","hostTopNDuration",
 "hostTopNRequestedSize","hostTopNGrantedSize","hostTopNStartTime","hostTopNOwner","hostTopNStatus",
 "hostTopNReport","hostTopNIndex","hostTopNAddress","hostTopNRate"]}
rmonMatrixGroup	rmonGroups	7	OBJECT-GROUP	current			{"objects":["matrixControlIndex",
 "matrixControlDataSource","matrixControlTableSize","matrixControlLastDeleteTime",
 "matrixControlOwner","matrixControlStatus","matrixSDSourceAddress","matrixSDDestAddress",
 "matrixSDIndex","matrixSDPkts","matrixSDOctets","matrixSDErrors","matrixDSSourceAddress",
 "matrixDSDestAddress","matrixDSIndex","matrixDSPkts","matrixDSOctets","matrixDSErrors"]}
rmonFilterGroup	rmonGroups	8	OBJECT-GROUP	current			{"objects":["filterIndex","filterChannelIndex",
 "filterPktDataOffset","filterPktData","filterPktDataMask","filterPktDataNotMask","filterPktStatus",
 "filterPktStatusMask","filterPktStatusNotMask","filterOwner","filterStatus","channelIndex",
 "channelIfIndex","channelAcceptType","channelDataControl","channelTurnOnEventIndex",
 "channelTurnOffEventIndex","channelEventIndex","channelEventStatus","channelMatches",
 "channelDescription","channelOwner","channelStatus"]}
rmonPacketCaptureGroup	rmonGroups	9	OBJECT-GROUP	current			{"objects":["bufferControlIndex",
 "bufferControlChannelIndex","bufferControlFullStatus","bufferControlFullAction",
 "bufferControlCaptureSliceSize","bufferControlDownloadSliceSize","bufferControlDownloadOffset",
 "bufferControlMaxOctetsRequested","bufferControlMaxOctetsGranted","bufferControlCapturedPackets",
 "bufferControlTurnOnTime","bufferControlOwner","bufferControlStatus","captureBufferControlIndex",
 "captureBufferIndex","captureBufferPacketID","captureBufferPacketData","captureBufferPacketLength",
 "captureBufferPacketTime","captureBufferPacketStatus"]}
rmonEventGroup	rmonGroups	10	OBJECT-GROUP	current			{"objects":["eventIndex","eventDescription",
 "eventType","eventCommunity","eventLastTimeSent","eventOwner","eventStatus","logEventIndex",
 "logIndex","logTime","logDescription"]}
rmonNotificationGroup	rmonGroups	11	NOTIFICATION-GROUP	current			{"objects":["risingAlarm",
 "fallingAlarm"]}

OwnerString	2	OCTET STRING	{"ranges":[0,127]}
EntryStatus	2	INTEGER	{"labels":["valid",1,"createRequest",2,"underCreation",3,"invalid",4]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["DisplayString"]`,
},
{
name: "RMON2-MIB",
revision: "2006-05-02T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB","RMON-MIB","TOKEN-RING-RMON-MIB"],
mentions: [],
anonymousCount: 0,
rank: 45,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[16,0],"oid":".1.3.6.1.2.1"},
  {"name":"statistics","from":"RMON-MIB","children":[4,240,5,259,6,263],"oid":".1.3.6.1.2.1.16.1"},
  {"name":"history","from":"RMON-MIB","children":[5,244],"oid":".1.3.6.1.2.1.16.2"},
  {"name":"hosts","from":"RMON-MIB","children":[4,247],"oid":".1.3.6.1.2.1.16.4"},
  {"name":"matrix","from":"RMON-MIB","children":[4,251],"oid":".1.3.6.1.2.1.16.6"},
  {"name":"filter","from":"RMON-MIB","children":[3,255,4,275],"oid":".1.3.6.1.2.1.16.7"},
  {"name":"tokenRing","from":"TOKEN-RING-RMON-MIB","children":[7,267,8,271],"oid":".1.3.6.1.2.1.16.10"},
],
body: `
rmon	^mib-2	16	MODULE-IDENTITY
protocolDir	rmon	11
protocolDist	rmon	12
addressMap	rmon	13
nlHost	rmon	14
nlMatrix	rmon	15
alHost	rmon	16
alMatrix	rmon	17
usrHistory	rmon	18
probeConfig	rmon	19
rmonConformance	rmon	20
protocolDirLastChange	protocolDir	1	OBJECT-TYPE	current	read-only	TimeStamp
protocolDirTable	protocolDir	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
protocolDirEntry	protocolDirTable	1	OBJECT-TYPE	current	not-accessible	ProtocolDirEntry	{"index":["protocolDirID",
 "protocolDirParameters"]}
protocolDirID	protocolDirEntry	1	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[4,128]}
protocolDirParameters	protocolDirEntry	2	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,32]}
protocolDirLocalIndex	protocolDirEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
protocolDirDescr	protocolDirEntry	4	OBJECT-TYPE	current	read-create	DisplayString	{"ranges":[1,64]}
protocolDirType	protocolDirEntry	5	OBJECT-TYPE	current	read-only	BITS	{"labels":["extensible",0,
 "addressRecognitionCapable",1]}
protocolDirAddressMapConfig	protocolDirEntry	6	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["notSupported",1,
 "supportedOff",2,"supportedOn",3]}
protocolDirHostConfig	protocolDirEntry	7	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["notSupported",1,
 "supportedOff",2,"supportedOn",3]}
protocolDirMatrixConfig	protocolDirEntry	8	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["notSupported",1,
 "supportedOff",2,"supportedOn",3]}
protocolDirOwner	protocolDirEntry	9	OBJECT-TYPE	current	read-create	OwnerString
protocolDirStatus	protocolDirEntry	10	OBJECT-TYPE	current	read-create	RowStatus
protocolDistControlTable	protocolDist	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
protocolDistControlEntry	protocolDistControlTable	1	OBJECT-TYPE	current	not-accessible	ProtocolDistControlEntry	{"index":["protocolDistControlIndex"]}
protocolDistControlIndex	protocolDistControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
protocolDistControlDataSource	protocolDistControlEntry	2	OBJECT-TYPE	current	read-create	DataSource
protocolDistControlDroppedFrames	protocolDistControlEntry	3	OBJECT-TYPE	current	read-only	Counter32
protocolDistControlCreateTime	protocolDistControlEntry	4	OBJECT-TYPE	current	read-only	LastCreateTime
protocolDistControlOwner	protocolDistControlEntry	5	OBJECT-TYPE	current	read-create	OwnerString
protocolDistControlStatus	protocolDistControlEntry	6	OBJECT-TYPE	current	read-create	RowStatus
protocolDistStatsTable	protocolDist	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
protocolDistStatsEntry	protocolDistStatsTable	1	OBJECT-TYPE	current	not-accessible	ProtocolDistStatsEntry	{"index":["protocolDistControlIndex",
 "protocolDirLocalIndex"]}
protocolDistStatsPkts	protocolDistStatsEntry	1	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
protocolDistStatsOctets	protocolDistStatsEntry	2	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
addressMapInserts	addressMap	1	OBJECT-TYPE	current	read-only	Counter32
addressMapDeletes	addressMap	2	OBJECT-TYPE	current	read-only	Counter32
addressMapMaxDesiredEntries	addressMap	3	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-1,2147483647]}
addressMapControlTable	addressMap	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
addressMapControlEntry	addressMapControlTable	1	OBJECT-TYPE	current	not-accessible	AddressMapControlEntry	{"index":["addressMapControlIndex"]}
addressMapControlIndex	addressMapControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
addressMapControlDataSource	addressMapControlEntry	2	OBJECT-TYPE	current	read-create	DataSource
addressMapControlDroppedFrames	addressMapControlEntry	3	OBJECT-TYPE	current	read-only	Counter32
addressMapControlOwner	addressMapControlEntry	4	OBJECT-TYPE	current	read-create	OwnerString
addressMapControlStatus	addressMapControlEntry	5	OBJECT-TYPE	current	read-create	RowStatus
addressMapTable	addressMap	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
addressMapEntry	addressMapTable	1	OBJECT-TYPE	current	not-accessible	AddressMapEntry	{"index":["addressMapTimeMark",
 "protocolDirLocalIndex","addressMapNetworkAddress","addressMapSource"]}
addressMapTimeMark	addressMapEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
addressMapNetworkAddress	addressMapEntry	2	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,255]}
addressMapSource	addressMapEntry	3	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
addressMapPhysicalAddress	addressMapEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING
addressMapLastChange	addressMapEntry	5	OBJECT-TYPE	current	read-only	TimeStamp
hlHostControlTable	nlHost	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hlHostControlEntry	hlHostControlTable	1	OBJECT-TYPE	current	not-accessible	HlHostControlEntry	{"index":["hlHostControlIndex"]}
hlHostControlIndex	hlHostControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
hlHostControlDataSource	hlHostControlEntry	2	OBJECT-TYPE	current	read-create	DataSource
hlHostControlNlDroppedFrames	hlHostControlEntry	3	OBJECT-TYPE	current	read-only	Counter32
hlHostControlNlInserts	hlHostControlEntry	4	OBJECT-TYPE	current	read-only	Counter32
hlHostControlNlDeletes	hlHostControlEntry	5	OBJECT-TYPE	current	read-only	Counter32
hlHostControlNlMaxDesiredEntries	hlHostControlEntry	6	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[-1,2147483647]}
hlHostControlAlDroppedFrames	hlHostControlEntry	7	OBJECT-TYPE	current	read-only	Counter32
hlHostControlAlInserts	hlHostControlEntry	8	OBJECT-TYPE	current	read-only	Counter32
hlHostControlAlDeletes	hlHostControlEntry	9	OBJECT-TYPE	current	read-only	Counter32
hlHostControlAlMaxDesiredEntries	hlHostControlEntry	10	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[-1,2147483647]}
hlHostControlOwner	hlHostControlEntry	11	OBJECT-TYPE	current	read-create	OwnerString
hlHostControlStatus	hlHostControlEntry	12	OBJECT-TYPE	current	read-create	RowStatus
nlHostTable	nlHost	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlHostEntry	nlHostTable	1	OBJECT-TYPE	current	not-accessible	NlHostEntry	{"index":["hlHostControlIndex",
 "nlHostTimeMark","protocolDirLocalIndex","nlHostAddress"]}
nlHostTimeMark	nlHostEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
nlHostAddress	nlHostEntry	2	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,255]}
nlHostInPkts	nlHostEntry	3	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlHostOutPkts	nlHostEntry	4	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlHostInOctets	nlHostEntry	5	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlHostOutOctets	nlHostEntry	6	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlHostOutMacNonUnicastPkts	nlHostEntry	7	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlHostCreateTime	nlHostEntry	8	OBJECT-TYPE	current	read-only	LastCreateTime
hlMatrixControlTable	nlMatrix	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hlMatrixControlEntry	hlMatrixControlTable	1	OBJECT-TYPE	current	not-accessible	HlMatrixControlEntry	{"index":["hlMatrixControlIndex"]}
hlMatrixControlIndex	hlMatrixControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
hlMatrixControlDataSource	hlMatrixControlEntry	2	OBJECT-TYPE	current	read-create	DataSource
hlMatrixControlNlDroppedFrames	hlMatrixControlEntry	3	OBJECT-TYPE	current	read-only	Counter32
hlMatrixControlNlInserts	hlMatrixControlEntry	4	OBJECT-TYPE	current	read-only	Counter32
hlMatrixControlNlDeletes	hlMatrixControlEntry	5	OBJECT-TYPE	current	read-only	Counter32
hlMatrixControlNlMaxDesiredEntries	hlMatrixControlEntry	6	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[-1,2147483647]}
hlMatrixControlAlDroppedFrames	hlMatrixControlEntry	7	OBJECT-TYPE	current	read-only	Counter32
hlMatrixControlAlInserts	hlMatrixControlEntry	8	OBJECT-TYPE	current	read-only	Counter32
hlMatrixControlAlDeletes	hlMatrixControlEntry	9	OBJECT-TYPE	current	read-only	Counter32
hlMatrixControlAlMaxDesiredEntries	hlMatrixControlEntry	10	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[-1,2147483647]}
hlMatrixControlOwner	hlMatrixControlEntry	11	OBJECT-TYPE	current	read-create	OwnerString
hlMatrixControlStatus	hlMatrixControlEntry	12	OBJECT-TYPE	current	read-create	RowStatus
nlMatrixSDTable	nlMatrix	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlMatrixSDEntry	nlMatrixSDTable	1	OBJECT-TYPE	current	not-accessible	NlMatrixSDEntry	{"index":["hlMatrixControlIndex",
 "nlMatrixSDTimeMark","protocolDirLocalIndex","nlMatrixSDSourceAddress","nlMatrixSDDestAddress"]}
nlMatrixSDTimeMark	nlMatrixSDEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
nlMatrixSDSourceAddress	nlMatrixSDEntry	2	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,255]}
nlMatrixSDDestAddress	nlMatrixSDEntry	3	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,255]}
nlMatrixSDPkts	nlMatrixSDEntry	4	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlMatrixSDOctets	nlMatrixSDEntry	5	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlMatrixSDCreateTime	nlMatrixSDEntry	6	OBJECT-TYPE	current	read-only	LastCreateTime
nlMatrixDSTable	nlMatrix	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlMatrixDSEntry	nlMatrixDSTable	1	OBJECT-TYPE	current	not-accessible	NlMatrixDSEntry	{"index":["hlMatrixControlIndex",
 "nlMatrixDSTimeMark","protocolDirLocalIndex","nlMatrixDSDestAddress","nlMatrixDSSourceAddress"]}
nlMatrixDSTimeMark	nlMatrixDSEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
nlMatrixDSSourceAddress	nlMatrixDSEntry	2	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,255]}
nlMatrixDSDestAddress	nlMatrixDSEntry	3	OBJECT-TYPE	current	not-accessible	OCTET STRING	{"ranges":[1,255]}
nlMatrixDSPkts	nlMatrixDSEntry	4	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlMatrixDSOctets	nlMatrixDSEntry	5	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
nlMatrixDSCreateTime	nlMatrixDSEntry	6	OBJECT-TYPE	current	read-only	LastCreateTime
nlMatrixTopNControlTable	nlMatrix	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlMatrixTopNControlEntry	nlMatrixTopNControlTable	1	OBJECT-TYPE	current	not-accessible	NlMatrixTopNControlEntry	{"index":["nlMatrixTopNControlIndex"]}
nlMatrixTopNControlIndex	nlMatrixTopNControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
nlMatrixTopNControlMatrixIndex	nlMatrixTopNControlEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
nlMatrixTopNControlRateBase	nlMatrixTopNControlEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["nlMatrixTopNPkts",1,
 "nlMatrixTopNOctets",2,"nlMatrixTopNHighCapacityPkts",3,"nlMatrixTopNHighCapacityOctets",4]}
nlMatrixTopNControlTimeRemaining	nlMatrixTopNControlEntry	4	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"1800"}
nlMatrixTopNControlGeneratedReports	nlMatrixTopNControlEntry	5	OBJECT-TYPE	current	read-only	Counter32
nlMatrixTopNControlDuration	nlMatrixTopNControlEntry	6	OBJECT-TYPE	current	read-only	Integer32
nlMatrixTopNControlRequestedSize	nlMatrixTopNControlEntry	7	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"150"}
nlMatrixTopNControlGrantedSize	nlMatrixTopNControlEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
nlMatrixTopNControlStartTime	nlMatrixTopNControlEntry	9	OBJECT-TYPE	current	read-only	TimeStamp
nlMatrixTopNControlOwner	nlMatrixTopNControlEntry	10	OBJECT-TYPE	current	read-create	OwnerString
nlMatrixTopNControlStatus	nlMatrixTopNControlEntry	11	OBJECT-TYPE	current	read-create	RowStatus
nlMatrixTopNTable	nlMatrix	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
nlMatrixTopNEntry	nlMatrixTopNTable	1	OBJECT-TYPE	current	not-accessible	NlMatrixTopNEntry	{"index":["nlMatrixTopNControlIndex",
 "nlMatrixTopNIndex"]}
nlMatrixTopNIndex	nlMatrixTopNEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
nlMatrixTopNProtocolDirLocalIndex	nlMatrixTopNEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
nlMatrixTopNSourceAddress	nlMatrixTopNEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,255]}
nlMatrixTopNDestAddress	nlMatrixTopNEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,255]}
nlMatrixTopNPktRate	nlMatrixTopNEntry	5	OBJECT-TYPE	current	read-only	Gauge32
nlMatrixTopNReversePktRate	nlMatrixTopNEntry	6	OBJECT-TYPE	current	read-only	Gauge32
nlMatrixTopNOctetRate	nlMatrixTopNEntry	7	OBJECT-TYPE	current	read-only	Gauge32
nlMatrixTopNReverseOctetRate	nlMatrixTopNEntry	8	OBJECT-TYPE	current	read-only	Gauge32
alHostTable	alHost	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
alHostEntry	alHostTable	1	OBJECT-TYPE	current	not-accessible	AlHostEntry	{"index":["hlHostControlIndex",
 "alHostTimeMark","protocolDirLocalIndex","nlHostAddress","protocolDirLocalIndex"]}
alHostTimeMark	alHostEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
alHostInPkts	alHostEntry	2	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alHostOutPkts	alHostEntry	3	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alHostInOctets	alHostEntry	4	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alHostOutOctets	alHostEntry	5	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alHostCreateTime	alHostEntry	6	OBJECT-TYPE	current	read-only	LastCreateTime
alMatrixSDTable	alMatrix	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
alMatrixSDEntry	alMatrixSDTable	1	OBJECT-TYPE	current	not-accessible	AlMatrixSDEntry	{"index":["hlMatrixControlIndex",
 "alMatrixSDTimeMark","protocolDirLocalIndex","nlMatrixSDSourceAddress","nlMatrixSDDestAddress",
 "protocolDirLocalIndex"]}
alMatrixSDTimeMark	alMatrixSDEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
alMatrixSDPkts	alMatrixSDEntry	2	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alMatrixSDOctets	alMatrixSDEntry	3	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alMatrixSDCreateTime	alMatrixSDEntry	4	OBJECT-TYPE	current	read-only	LastCreateTime
alMatrixDSTable	alMatrix	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
alMatrixDSEntry	alMatrixDSTable	1	OBJECT-TYPE	current	not-accessible	AlMatrixDSEntry	{"index":["hlMatrixControlIndex",
 "alMatrixDSTimeMark","protocolDirLocalIndex","nlMatrixDSDestAddress","nlMatrixDSSourceAddress",
 "protocolDirLocalIndex"]}
alMatrixDSTimeMark	alMatrixDSEntry	1	OBJECT-TYPE	current	not-accessible	TimeFilter
alMatrixDSPkts	alMatrixDSEntry	2	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alMatrixDSOctets	alMatrixDSEntry	3	OBJECT-TYPE	current	read-only	ZeroBasedCounter32
alMatrixDSCreateTime	alMatrixDSEntry	4	OBJECT-TYPE	current	read-only	LastCreateTime
alMatrixTopNControlTable	alMatrix	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
alMatrixTopNControlEntry	alMatrixTopNControlTable	1	OBJECT-TYPE	current	not-accessible	AlMatrixTopNControlEntry	{"index":["alMatrixTopNControlIndex"]}
alMatrixTopNControlIndex	alMatrixTopNControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
alMatrixTopNControlMatrixIndex	alMatrixTopNControlEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
alMatrixTopNControlRateBase	alMatrixTopNControlEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["alMatrixTopNTerminalsPkts",1,
 "alMatrixTopNTerminalsOctets",2,"alMatrixTopNAllPkts",3,"alMatrixTopNAllOctets",4,
 "alMatrixTopNTerminalsHighCapacityPkts",5,"alMatrixTopNTerminalsHighCapacityOctets",6,
 "alMatrixTopNAllHighCapacityPkts",7,"alMatrixTopNAllHighCapacityOctets",8]}
alMatrixTopNControlTimeRemaining	alMatrixTopNControlEntry	4	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"1800"}
alMatrixTopNControlGeneratedReports	alMatrixTopNControlEntry	5	OBJECT-TYPE	current	read-only	Counter32
alMatrixTopNControlDuration	alMatrixTopNControlEntry	6	OBJECT-TYPE	current	read-only	Integer32
alMatrixTopNControlRequestedSize	alMatrixTopNControlEntry	7	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"150"}
alMatrixTopNControlGrantedSize	alMatrixTopNControlEntry	8	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
alMatrixTopNControlStartTime	alMatrixTopNControlEntry	9	OBJECT-TYPE	current	read-only	TimeStamp
alMatrixTopNControlOwner	alMatrixTopNControlEntry	10	OBJECT-TYPE	current	read-create	OwnerString
alMatrixTopNControlStatus	alMatrixTopNControlEntry	11	OBJECT-TYPE	current	read-create	RowStatus
alMatrixTopNTable	alMatrix	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
alMatrixTopNEntry	alMatrixTopNTable	1	OBJECT-TYPE	current	not-accessible	AlMatrixTopNEntry	{"index":["alMatrixTopNControlIndex",
 "alMatrixTopNIndex"]}
alMatrixTopNIndex	alMatrixTopNEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
alMatrixTopNProtocolDirLocalIndex	alMatrixTopNEntry	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
alMatrixTopNSourceAddress	alMatrixTopNEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,255]}
alMatrixTopNDestAddress	alMatrixTopNEntry	4	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[1,255]}
alMatrixTopNAppProtocolDirLocalIndex	alMatrixTopNEntry	5	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
alMatrixTopNPktRate	alMatrixTopNEntry	6	OBJECT-TYPE	current	read-only	Gauge32
alMatrixTopNReversePktRate	alMatrixTopNEntry	7	OBJECT-TYPE	current	read-only	Gauge32
alMatrixTopNOctetRate	alMatrixTopNEntry	8	OBJECT-TYPE	current	read-only	Gauge32
alMatrixTopNReverseOctetRate	alMatrixTopNEntry	9	OBJECT-TYPE	current	read-only	Gauge32
usrHistoryControlTable	usrHistory	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
usrHistoryControlEntry	usrHistoryControlTable	1	OBJECT-TYPE	current	not-accessible	UsrHistoryControlEntry	{"index":["usrHistoryControlIndex"]}
usrHistoryControlIndex	usrHistoryControlEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
usrHistoryControlObjects	usrHistoryControlEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535]}
usrHistoryControlBucketsRequested	usrHistoryControlEntry	3	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,65535],
 "defaultValue":"50"}
usrHistoryControlBucketsGranted	usrHistoryControlEntry	4	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,65535]}
usrHistoryControlInterval	usrHistoryControlEntry	5	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[1,2147483647],
 "defaultValue":"1800"}
usrHistoryControlOwner	usrHistoryControlEntry	6	OBJECT-TYPE	current	read-create	OwnerString
usrHistoryControlStatus	usrHistoryControlEntry	7	OBJECT-TYPE	current	read-create	RowStatus
usrHistoryObjectTable	usrHistory	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
usrHistoryObjectEntry	usrHistoryObjectTable	1	OBJECT-TYPE	current	not-accessible	UsrHistoryObjectEntry	{"index":["usrHistoryControlIndex",
 "usrHistoryObjectIndex"]}
usrHistoryObjectIndex	usrHistoryObjectEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
usrHistoryObjectVariable	usrHistoryObjectEntry	2	OBJECT-TYPE	current	read-create	OBJECT IDENTIFIER
usrHistoryObjectSampleType	usrHistoryObjectEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["absoluteValue",1,
 "deltaValue",2]}
usrHistoryTable	usrHistory	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
usrHistoryEntry	usrHistoryTable	1	OBJECT-TYPE	current	not-accessible	UsrHistoryEntry	{"index":["usrHistoryControlIndex",
 "usrHistorySampleIndex","usrHistoryObjectIndex"]}
usrHistorySampleIndex	usrHistoryEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
usrHistoryIntervalStart	usrHistoryEntry	2	OBJECT-TYPE	current	read-only	TimeStamp
usrHistoryIntervalEnd	usrHistoryEntry	3	OBJECT-TYPE	current	read-only	TimeStamp
usrHistoryAbsValue	usrHistoryEntry	4	OBJECT-TYPE	current	read-only	Gauge32
usrHistoryValStatus	usrHistoryEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["valueNotAvailable",1,
 "valuePositive",2,"valueNegative",3]}
probeCapabilities	probeConfig	1	OBJECT-TYPE	current	read-only	BITS	{"labels":["etherStats",0,
 "historyControl",1,"etherHistory",2,"alarm",3,"hosts",4,"hostTopN",5,"matrix",6,"filter",7,
 "capture",8,"event",9,"tokenRingMLStats",10,"tokenRingPStats",11,"tokenRingMLHistory",12,
 "tokenRingPHistory",13,"ringStation",14,"ringStationOrder",15,"ringStationConfig",16,
 "sourceRouting",17,"protocolDirectory",18,"protocolDistribution",19,"addressMapping",20,"nlHost",21,
 "nlMatrix",22,"alHost",23,"alMatrix",24,"usrHistory",25,"probeConfig",26]}
probeSoftwareRev	probeConfig	2	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,15]}
probeHardwareRev	probeConfig	3	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,31]}
probeDateTime	probeConfig	4	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,0,8,8,11,11]}
probeResetControl	probeConfig	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["running",1,
 "warmBoot",2,"coldBoot",3]}
probeDownloadFile	probeConfig	6	OBJECT-TYPE	deprecated	read-write	DisplayString	{"ranges":[0,127]}
probeDownloadTFTPServer	probeConfig	7	OBJECT-TYPE	deprecated	read-write	IpAddress
probeDownloadAction	probeConfig	8	OBJECT-TYPE	deprecated	read-write	INTEGER	{"labels":["notDownloading",1,
 "downloadToPROM",2,"downloadToRAM",3]}
probeDownloadStatus	probeConfig	9	OBJECT-TYPE	deprecated	read-only	INTEGER	{"labels":["downloadSuccess",1,
 "downloadStatusUnknown",2,"downloadGeneralError",3,"downloadNoResponseFromServer",4,
 "downloadChecksumError",5,"downloadIncompatibleImage",6,"downloadTftpFileNotFound",7,
 "downloadTftpAccessViolation",8]}
serialConfigTable	probeConfig	10	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
serialConfigEntry	serialConfigTable	1	OBJECT-TYPE	deprecated	not-accessible	SerialConfigEntry	{"index":["ifIndex"]}
serialMode	serialConfigEntry	1	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["direct",1,
 "modem",2],"defaultValue":"direct"}
serialProtocol	serialConfigEntry	2	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["other",1,
 "slip",2,"ppp",3],"defaultValue":"slip"}
serialTimeout	serialConfigEntry	3	OBJECT-TYPE	deprecated	read-create	Integer32	{"ranges":[1,65535],
 "defaultValue":"300"}
serialModemInitString	serialConfigEntry	4	OBJECT-TYPE	deprecated	read-create	ControlString	{"ranges":[0,255]}
serialModemHangUpString	serialConfigEntry	5	OBJECT-TYPE	deprecated	read-create	ControlString	{"ranges":[0,255]}
serialModemConnectResp	serialConfigEntry	6	OBJECT-TYPE	deprecated	read-create	DisplayString	{"ranges":[0,255]}
serialModemNoConnectResp	serialConfigEntry	7	OBJECT-TYPE	deprecated	read-create	DisplayString	{"ranges":[0,255]}
serialDialoutTimeout	serialConfigEntry	8	OBJECT-TYPE	deprecated	read-create	Integer32	{"ranges":[1,65535],
 "defaultValue":"20"}
serialStatus	serialConfigEntry	9	OBJECT-TYPE	deprecated	read-create	RowStatus
netConfigTable	probeConfig	11	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
netConfigEntry	netConfigTable	1	OBJECT-TYPE	deprecated	not-accessible	NetConfigEntry	{"index":["ifIndex"]}
netConfigIPAddress	netConfigEntry	1	OBJECT-TYPE	deprecated	read-create	IpAddress
netConfigSubnetMask	netConfigEntry	2	OBJECT-TYPE	deprecated	read-create	IpAddress
netConfigStatus	netConfigEntry	3	OBJECT-TYPE	deprecated	read-create	RowStatus
netDefaultGateway	probeConfig	12	OBJECT-TYPE	deprecated	read-write	IpAddress
trapDestTable	probeConfig	13	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
trapDestEntry	trapDestTable	1	OBJECT-TYPE	deprecated	not-accessible	TrapDestEntry	{"index":["trapDestIndex"]}
trapDestIndex	trapDestEntry	1	OBJECT-TYPE	deprecated	not-accessible	Integer32	{"ranges":[1,65535]}
trapDestCommunity	trapDestEntry	2	OBJECT-TYPE	deprecated	read-create	OCTET STRING	{"ranges":[0,127]}
trapDestProtocol	trapDestEntry	3	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["ip",1,"ipx",2]}
trapDestAddress	trapDestEntry	4	OBJECT-TYPE	deprecated	read-create	OCTET STRING
trapDestOwner	trapDestEntry	5	OBJECT-TYPE	deprecated	read-create	OwnerString
trapDestStatus	trapDestEntry	6	OBJECT-TYPE	deprecated	read-create	RowStatus
serialConnectionTable	probeConfig	14	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
serialConnectionEntry	serialConnectionTable	1	OBJECT-TYPE	deprecated	not-accessible	SerialConnectionEntry	{"index":["serialConnectIndex"]}
serialConnectIndex	serialConnectionEntry	1	OBJECT-TYPE	deprecated	not-accessible	Integer32	{"ranges":[1,65535]}
serialConnectDestIpAddress	serialConnectionEntry	2	OBJECT-TYPE	deprecated	read-create	IpAddress
serialConnectType	serialConnectionEntry	3	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["direct",1,
 "modem",2,"switch",3,"modemSwitch",4],"defaultValue":"direct"}
serialConnectDialString	serialConnectionEntry	4	OBJECT-TYPE	deprecated	read-create	ControlString	{"ranges":[0,255]}
serialConnectSwitchConnectSeq	serialConnectionEntry	5	OBJECT-TYPE	deprecated	read-create	ControlString	{"ranges":[0,255]}
serialConnectSwitchDisconnectSeq	serialConnectionEntry	6	OBJECT-TYPE	deprecated	read-create	ControlString	{"ranges":[0,255]}
serialConnectSwitchResetSeq	serialConnectionEntry	7	OBJECT-TYPE	deprecated	read-create	ControlString	{"ranges":[0,255]}
serialConnectOwner	serialConnectionEntry	8	OBJECT-TYPE	deprecated	read-create	OwnerString
serialConnectStatus	serialConnectionEntry	9	OBJECT-TYPE	deprecated	read-create	RowStatus
etherStats2Table	^statistics	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
etherStats2Entry	etherStats2Table	1	OBJECT-TYPE	current	not-accessible	EtherStats2Entry	{"augments":"etherStatsEntry"}
etherStatsDroppedFrames	etherStats2Entry	1	OBJECT-TYPE	current	read-only	Counter32
etherStatsCreateTime	etherStats2Entry	2	OBJECT-TYPE	current	read-only	LastCreateTime
historyControl2Table	^history	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
historyControl2Entry	historyControl2Table	1	OBJECT-TYPE	current	not-accessible	HistoryControl2Entry	{"augments":"historyControlEntry"}
historyControlDroppedFrames	historyControl2Entry	1	OBJECT-TYPE	current	read-only	Counter32
hostControl2Table	^hosts	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
hostControl2Entry	hostControl2Table	1	OBJECT-TYPE	current	not-accessible	HostControl2Entry	{"augments":"hostControlEntry"}
hostControlDroppedFrames	hostControl2Entry	1	OBJECT-TYPE	current	read-only	Counter32
hostControlCreateTime	hostControl2Entry	2	OBJECT-TYPE	current	read-only	LastCreateTime
matrixControl2Table	^matrix	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
matrixControl2Entry	matrixControl2Table	1	OBJECT-TYPE	current	not-accessible	MatrixControl2Entry	{"augments":"matrixControlEntry"}
matrixControlDroppedFrames	matrixControl2Entry	1	OBJECT-TYPE	current	read-only	Counter32
matrixControlCreateTime	matrixControl2Entry	2	OBJECT-TYPE	current	read-only	LastCreateTime
channel2Table	^filter	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
channel2Entry	channel2Table	1	OBJECT-TYPE	current	not-accessible	Channel2Entry	{"augments":"channelEntry"}
channelDroppedFrames	channel2Entry	1	OBJECT-TYPE	current	read-only	Counter32
channelCreateTime	channel2Entry	2	OBJECT-TYPE	current	read-only	LastCreateTime
tokenRingMLStats2Table	^statistics	5	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
tokenRingMLStats2Entry	tokenRingMLStats2Table	1	OBJECT-TYPE	deprecated	not-accessible	TokenRingMLStats2Entry	{"augments":"tokenRingMLStatsEntry"}
tokenRingMLStatsDroppedFrames	tokenRingMLStats2Entry	1	OBJECT-TYPE	deprecated	read-only	Counter32
tokenRingMLStatsCreateTime	tokenRingMLStats2Entry	2	OBJECT-TYPE	deprecated	read-only	LastCreateTime
tokenRingPStats2Table	^statistics	6	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
tokenRingPStats2Entry	tokenRingPStats2Table	1	OBJECT-TYPE	deprecated	not-accessible	TokenRingPStats2Entry	{"augments":"tokenRingPStatsEntry"}
tokenRingPStatsDroppedFrames	tokenRingPStats2Entry	1	OBJECT-TYPE	deprecated	read-only	Counter32
tokenRingPStatsCreateTime	tokenRingPStats2Entry	2	OBJECT-TYPE	deprecated	read-only	LastCreateTime
ringStationControl2Table	^tokenRing	7	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
ringStationControl2Entry	ringStationControl2Table	1	OBJECT-TYPE	deprecated	not-accessible	RingStationControl2Entry	{"augments":"ringStationControlEntry"}
ringStationControlDroppedFrames	ringStationControl2Entry	1	OBJECT-TYPE	deprecated	read-only	Counter32
ringStationControlCreateTime	ringStationControl2Entry	2	OBJECT-TYPE	deprecated	read-only	LastCreateTime
sourceRoutingStats2Table	^tokenRing	8	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
sourceRoutingStats2Entry	sourceRoutingStats2Table	1	OBJECT-TYPE	deprecated	not-accessible	SourceRoutingStats2Entry	{"augments":"sourceRoutingStatsEntry"}
sourceRoutingStatsDroppedFrames	sourceRoutingStats2Entry	1	OBJECT-TYPE	deprecated	read-only	Counter32
sourceRoutingStatsCreateTime	sourceRoutingStats2Entry	2	OBJECT-TYPE	deprecated	read-only	LastCreateTime
filter2Table	^filter	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
filter2Entry	filter2Table	1	OBJECT-TYPE	current	not-accessible	Filter2Entry	{"augments":"filterEntry"}
filterProtocolDirDataLocalIndex	filter2Entry	1	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"0"}
filterProtocolDirLocalIndex	filter2Entry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,2147483647],
 "defaultValue":"0"}
rmon2MIBCompliances	rmonConformance	1
rmon2MIBGroups	rmonConformance	2
rmon2MIBCompliance	rmon2MIBCompliances	1	MODULE-COMPLIANCE	current
rmon2MIBApplicationLayerCompliance	rmon2MIBCompliances	2	MODULE-COMPLIANCE	current
protocolDirectoryGroup	rmon2MIBGroups	1	OBJECT-GROUP	current			{"objects":["protocolDirLastChange",
 "protocolDirLocalIndex","protocolDirDescr","protocolDirType","protocolDirAddressMapConfig",
 "protocolDirHostConfig","protocolDirMatrixConfig","protocolDirOwner","protocolDirStatus"]}
protocolDistributionGroup	rmon2MIBGroups	2	OBJECT-GROUP	current			{"objects":["protocolDistControlDataSource",
 "protocolDistControlDroppedFrames","protocolDistControlCreateTime","protocolDistControlOwner",
 "protocolDistControlStatus","protocolDistStatsPkts","protocolDistStatsOctets"]}
addressMapGroup	rmon2MIBGroups	3	OBJECT-GROUP	current			{"objects":["addressMapInserts",
 "addressMapDeletes","addressMapMaxDesiredEntries","addressMapControlDataSource",
 "addressMapControlDroppedFrames","addressMapControlOwner","addressMapControlStatus",
 "addressMapPhysicalAddress","addressMapLastChange"]}
nlHostGroup	rmon2MIBGroups	4	OBJECT-GROUP	current			{"objects":["hlHostControlDataSource",
 "hlHostControlNlDroppedFrames","hlHostControlNlInserts","hlHostControlNlDeletes",
 "hlHostControlNlMaxDesiredEntries","hlHostControlAlDroppedFrames","hlHostControlAlInserts",
 "hlHostControlAlDeletes","hlHostControlAlMaxDesiredEntries","hlHostControlOwner",
 "hlHostControlStatus","nlHostInPkts","nlHostOutPkts","nlHostInOctets","nlHostOutOctets",
 "nlHostOutMacNonUnicastPkts","nlHostCreateTime"]}
nlMatrixGroup	rmon2MIBGroups	5	OBJECT-GROUP	current			{"objects":["hlMatrixControlDataSource",
 "hlMatrixControlNlDroppedFrames","hlMatrixControlNlInserts","hlMatrixControlNlDeletes",
 "hlMatrixControlNlMaxDesiredEntries","hlMatrixControlAlDroppedFrames","hlMatrixControlAlInserts",
 "hlMatrixControlAlDeletes","hlMatrixControlAlMaxDesiredEntries","hlMatrixControlOwner",
 "hlMatrixControlStatus","nlMatrixSDPkts","nlMatrixSDOctets","nlMatrixSDCreateTime","nlMatrixDSPkts",
 "nlMatrixDSOctets","nlMatrixDSCreateTime","nlMatrixTopNControlMatrixIndex",
 "nlMatrixTopNControlRateBase","nlMatrixTopNControlTimeRemaining",
 "nlMatrixTopNControlGeneratedReports","nlMatrixTopNControlDuration",
 "nlMatrixTopNControlRequestedSize","nlMatrixTopNControlGrantedSize","nlMatrixTopNControlStartTime",
 "nlMatrixTopNControlOwner","nlMatrixTopNControlStatus","nlMatrixTopNProtocolDirLocalIndex",
 "nlMatrixTopNSourceAddress","nlMatrixTopNDestAddress","nlMatrixTopNPktRate",
 "nlMatrixTopNReversePktRate","nlMatrixTopNOctetRate","nlMatrixTopNReverseOctetRate"]}
alHostGroup	rmon2MIBGroups	6	OBJECT-GROUP	current			{"objects":["alHostInPkts","alHostOutPkts",
 "alHostInOctets","alHostOutOctets","alHostCreateTime"]}
alMatrixGroup	rmon2MIBGroups	7	OBJECT-GROUP	current			{"objects":["alMatrixSDPkts",
 "alMatrixSDOctets","alMatrixSDCreateTime","alMatrixDSPkts","alMatrixDSOctets",
 "alMatrixDSCreateTime","alMatrixTopNControlMatrixIndex","alMatrixTopNControlRateBase",
 "alMatrixTopNControlTimeRemaining","alMatrixTopNControlGeneratedReports",
 "alMatrixTopNControlDuration","alMatrixTopNControlRequestedSize","alMatrixTopNControlGrantedSize",
 "alMatrixTopNControlStartTime","alMatrixTopNControlOwner","alMatrixTopNControlStatus",
 "alMatrixTopNProtocolDirLocalIndex","alMatrixTopNSourceAddress","alMatrixTopNDestAddress",
 "alMatrixTopNAppProtocolDirLocalIndex","alMatrixTopNPktRate","alMatrixTopNReversePktRate",
 "alMatrixTopNOctetRate","alMatrixTopNReverseOctetRate"]}
usrHistoryGroup	rmon2MIBGroups	8	OBJECT-GROUP	current			{"objects":["usrHistoryControlObjects",
 "usrHistoryControlBucketsRequested","usrHistoryControlBucketsGranted","usrHistoryControlInterval",
 "usrHistoryControlOwner","usrHistoryControlStatus","usrHistoryObjectVariable",
 "usrHistoryObjectSampleType","usrHistoryIntervalStart","usrHistoryIntervalEnd","usrHistoryAbsValue",
 "usrHistoryValStatus"]}
probeInformationGroup	rmon2MIBGroups	9	OBJECT-GROUP	current			{"objects":["probeCapabilities",
 "probeSoftwareRev","probeHardwareRev","probeDateTime"]}
probeConfigurationGroup	rmon2MIBGroups	10	OBJECT-GROUP	deprecated			{"objects":["probeResetControl",
 "probeDownloadFile","probeDownloadTFTPServer","probeDownloadAction","probeDownloadStatus",
 "serialMode","serialProtocol","serialTimeout","serialModemInitString","serialModemHangUpString",
 "serialModemConnectResp","serialModemNoConnectResp","serialDialoutTimeout","serialStatus",
 "netConfigIPAddress","netConfigSubnetMask","netConfigStatus","netDefaultGateway",
 "trapDestCommunity","trapDestProtocol","trapDestAddress","trapDestOwner","trapDestStatus",
 "serialConnectDestIpAddress","serialConnectType","serialConnectDialString",
 "serialConnectSwitchConnectSeq","serialConnectSwitchDisconnectSeq","serialConnectSwitchResetSeq",
 "serialConnectOwner","serialConnectStatus"]}
rmon1EnhancementGroup	rmon2MIBGroups	11	OBJECT-GROUP	current			{"objects":["historyControlDroppedFrames",
 "hostControlDroppedFrames","hostControlCreateTime","matrixControlDroppedFrames",
 "matrixControlCreateTime","channelDroppedFrames","channelCreateTime",
 "filterProtocolDirDataLocalIndex","filterProtocolDirLocalIndex"]}
rmon1EthernetEnhancementGroup	rmon2MIBGroups	12	OBJECT-GROUP	current			{"objects":["etherStatsDroppedFrames",
 "etherStatsCreateTime"]}
rmon1TokenRingEnhancementGroup	rmon2MIBGroups	13	OBJECT-GROUP	deprecated			{"objects":["tokenRingMLStatsDroppedFrames",
 "tokenRingMLStatsCreateTime","tokenRingPStatsDroppedFrames","tokenRingPStatsCreateTime",
 "ringStationControlDroppedFrames","ringStationControlCreateTime","sourceRoutingStatsDroppedFrames",
 "sourceRoutingStatsCreateTime"]}

ZeroBasedCounter32	11	Gauge32
LastCreateTime	11	TimeTicks
TimeFilter	11	TimeTicks
DataSource	11	OBJECT IDENTIFIER
ControlString	195	OCTET STRING	{"ranges":[0,255]}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus","DisplayString","TimeStamp"]
IF-MIB	["ifIndex"]
RMON-MIB	["OwnerString","statistics","history","hosts","matrix","filter","etherStatsEntry",
 "historyControlEntry","hostControlEntry","matrixControlEntry","filterEntry","channelEntry"]
TOKEN-RING-RMON-MIB	["tokenRing","tokenRingMLStatsEntry","tokenRingPStatsEntry",
 "ringStationControlEntry","sourceRoutingStatsEntry"]`,
},
{
name: "SCTP-MIB",
revision: "2004-09-02T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 73,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[104,0],"oid":".1.3.6.1.2.1"},
],
body: `
sctpMIB	^mib-2	104	MODULE-IDENTITY
sctpObjects	sctpMIB	1
sctpStats	sctpObjects	1
sctpParams	sctpObjects	2
sctpCurrEstab	sctpStats	1	OBJECT-TYPE	current	read-only	Gauge32
sctpActiveEstabs	sctpStats	2	OBJECT-TYPE	current	read-only	Counter32
sctpPassiveEstabs	sctpStats	3	OBJECT-TYPE	current	read-only	Counter32
sctpAborteds	sctpStats	4	OBJECT-TYPE	current	read-only	Counter32
sctpShutdowns	sctpStats	5	OBJECT-TYPE	current	read-only	Counter32
sctpOutOfBlues	sctpStats	6	OBJECT-TYPE	current	read-only	Counter32
sctpChecksumErrors	sctpStats	7	OBJECT-TYPE	current	read-only	Counter32
sctpOutCtrlChunks	sctpStats	8	OBJECT-TYPE	current	read-only	Counter64
sctpOutOrderChunks	sctpStats	9	OBJECT-TYPE	current	read-only	Counter64
sctpOutUnorderChunks	sctpStats	10	OBJECT-TYPE	current	read-only	Counter64
sctpInCtrlChunks	sctpStats	11	OBJECT-TYPE	current	read-only	Counter64
sctpInOrderChunks	sctpStats	12	OBJECT-TYPE	current	read-only	Counter64
sctpInUnorderChunks	sctpStats	13	OBJECT-TYPE	current	read-only	Counter64
sctpFragUsrMsgs	sctpStats	14	OBJECT-TYPE	current	read-only	Counter64
sctpReasmUsrMsgs	sctpStats	15	OBJECT-TYPE	current	read-only	Counter64
sctpOutSCTPPacks	sctpStats	16	OBJECT-TYPE	current	read-only	Counter64
sctpInSCTPPacks	sctpStats	17	OBJECT-TYPE	current	read-only	Counter64
sctpDiscontinuityTime	sctpStats	18	OBJECT-TYPE	current	read-only	TimeStamp
sctpRtoAlgorithm	sctpParams	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,"vanj",2],
 "defaultValue":"vanj"}
sctpRtoMin	sctpParams	2	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds",
 "defaultValue":"1000"}
sctpRtoMax	sctpParams	3	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds",
 "defaultValue":"60000"}
sctpRtoInitial	sctpParams	4	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds",
 "defaultValue":"3000"}
sctpMaxAssocs	sctpParams	5	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,-1,0,2147483647]}
sctpValCookieLife	sctpParams	6	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds",
 "defaultValue":"60000"}
sctpMaxInitRetr	sctpParams	7	OBJECT-TYPE	current	read-only	Unsigned32	{"defaultValue":"8"}
sctpAssocTable	sctpObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpAssocEntry	sctpAssocTable	1	OBJECT-TYPE	current	not-accessible	SctpAssocEntry	{"index":["sctpAssocId"]}
sctpAssocId	sctpAssocEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
sctpAssocRemHostName	sctpAssocEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING	{"ranges":[0,255]}
sctpAssocLocalPort	sctpAssocEntry	3	OBJECT-TYPE	current	read-only	InetPortNumber	{"ranges":[1,65535]}
sctpAssocRemPort	sctpAssocEntry	4	OBJECT-TYPE	current	read-only	InetPortNumber	{"ranges":[1,65535]}
sctpAssocRemPrimAddrType	sctpAssocEntry	5	OBJECT-TYPE	current	read-only	InetAddressType
sctpAssocRemPrimAddr	sctpAssocEntry	6	OBJECT-TYPE	current	read-only	InetAddress
sctpAssocHeartBeatInterval	sctpAssocEntry	7	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds",
 "defaultValue":"30000"}
sctpAssocState	sctpAssocEntry	8	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["closed",1,
 "cookieWait",2,"cookieEchoed",3,"established",4,"shutdownPending",5,"shutdownSent",6,
 "shutdownReceived",7,"shutdownAckSent",8,"deleteTCB",9]}
sctpAssocInStreams	sctpAssocEntry	9	OBJECT-TYPE	current	read-only	Unsigned32	{"ranges":[1,65535]}
sctpAssocOutStreams	sctpAssocEntry	10	OBJECT-TYPE	current	read-only	Unsigned32	{"ranges":[1,65535]}
sctpAssocMaxRetr	sctpAssocEntry	11	OBJECT-TYPE	current	read-only	Unsigned32	{"defaultValue":"10"}
sctpAssocPrimProcess	sctpAssocEntry	12	OBJECT-TYPE	current	read-only	Unsigned32
sctpAssocT1expireds	sctpAssocEntry	13	OBJECT-TYPE	current	read-only	Counter32
sctpAssocT2expireds	sctpAssocEntry	14	OBJECT-TYPE	current	read-only	Counter32
sctpAssocRtxChunks	sctpAssocEntry	15	OBJECT-TYPE	current	read-only	Counter32
sctpAssocStartTime	sctpAssocEntry	16	OBJECT-TYPE	current	read-only	TimeStamp
sctpAssocDiscontinuityTime	sctpAssocEntry	17	OBJECT-TYPE	current	read-only	TimeStamp
sctpAssocLocalAddrTable	sctpObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpAssocLocalAddrEntry	sctpAssocLocalAddrTable	1	OBJECT-TYPE	current	not-accessible	SctpAssocLocalAddrEntry	{"index":["sctpAssocId",
 "sctpAssocLocalAddrType","sctpAssocLocalAddr"]}
sctpAssocLocalAddrType	sctpAssocLocalAddrEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
sctpAssocLocalAddr	sctpAssocLocalAddrEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
sctpAssocLocalAddrStartTime	sctpAssocLocalAddrEntry	3	OBJECT-TYPE	current	read-only	TimeStamp
sctpAssocRemAddrTable	sctpObjects	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpAssocRemAddrEntry	sctpAssocRemAddrTable	1	OBJECT-TYPE	current	not-accessible	SctpAssocRemAddrEntry	{"index":["sctpAssocId",
 "sctpAssocRemAddrType","sctpAssocRemAddr"]}
sctpAssocRemAddrType	sctpAssocRemAddrEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
sctpAssocRemAddr	sctpAssocRemAddrEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
sctpAssocRemAddrActive	sctpAssocRemAddrEntry	3	OBJECT-TYPE	current	read-only	TruthValue
sctpAssocRemAddrHBActive	sctpAssocRemAddrEntry	4	OBJECT-TYPE	current	read-only	TruthValue
sctpAssocRemAddrRTO	sctpAssocRemAddrEntry	5	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milliseconds"}
sctpAssocRemAddrMaxPathRtx	sctpAssocRemAddrEntry	6	OBJECT-TYPE	current	read-only	Unsigned32	{"defaultValue":"5"}
sctpAssocRemAddrRtx	sctpAssocRemAddrEntry	7	OBJECT-TYPE	current	read-only	Counter32
sctpAssocRemAddrStartTime	sctpAssocRemAddrEntry	8	OBJECT-TYPE	current	read-only	TimeStamp
sctpLookupLocalPortTable	sctpObjects	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpLookupLocalPortEntry	sctpLookupLocalPortTable	1	OBJECT-TYPE	current	not-accessible	SctpLookupLocalPortEntry	{"index":["sctpAssocLocalPort",
 "sctpAssocId"]}
sctpLookupLocalPortStartTime	sctpLookupLocalPortEntry	1	OBJECT-TYPE	current	read-only	TimeStamp
sctpLookupRemPortTable	sctpObjects	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpLookupRemPortEntry	sctpLookupRemPortTable	1	OBJECT-TYPE	current	not-accessible	SctpLookupRemPortEntry	{"index":["sctpAssocRemPort",
 "sctpAssocId"]}
sctpLookupRemPortStartTime	sctpLookupRemPortEntry	1	OBJECT-TYPE	current	read-only	TimeStamp
sctpLookupRemHostNameTable	sctpObjects	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpLookupRemHostNameEntry	sctpLookupRemHostNameTable	1	OBJECT-TYPE	current	not-accessible	SctpLookupRemHostNameEntry	{"index":["sctpAssocRemHostName",
 "sctpAssocId"]}
sctpLookupRemHostNameStartTime	sctpLookupRemHostNameEntry	1	OBJECT-TYPE	current	read-only	TimeStamp
sctpLookupRemPrimIPAddrTable	sctpObjects	9	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpLookupRemPrimIPAddrEntry	sctpLookupRemPrimIPAddrTable	1	OBJECT-TYPE	current	not-accessible	SctpLookupRemPrimIPAddrEntry	{"index":["sctpAssocRemPrimAddrType",
 "sctpAssocRemPrimAddr","sctpAssocId"]}
sctpLookupRemPrimIPAddrStartTime	sctpLookupRemPrimIPAddrEntry	1	OBJECT-TYPE	current	read-only	TimeStamp
sctpLookupRemIPAddrTable	sctpObjects	10	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sctpLookupRemIPAddrEntry	sctpLookupRemIPAddrTable	1	OBJECT-TYPE	current	not-accessible	SctpLookupRemIPAddrEntry	{"index":["sctpAssocRemAddrType",
 "sctpAssocRemAddr","sctpAssocId"]}
sctpLookupRemIPAddrStartTime	sctpLookupRemIPAddrEntry	1	OBJECT-TYPE	current	read-only	TimeStamp
sctpMibConformance	sctpMIB	2
sctpMibCompliances	sctpMibConformance	1
sctpMibGroups	sctpMibConformance	2
sctpLayerParamsGroup	sctpMibGroups	1	OBJECT-GROUP	current			{"objects":["sctpRtoAlgorithm",
 "sctpRtoMin","sctpRtoMax","sctpRtoInitial","sctpMaxAssocs","sctpValCookieLife","sctpMaxInitRetr"]}
sctpStatsGroup	sctpMibGroups	2	OBJECT-GROUP	current			{"objects":["sctpCurrEstab","sctpActiveEstabs",
 "sctpPassiveEstabs","sctpAborteds","sctpShutdowns","sctpOutOfBlues","sctpChecksumErrors",
 "sctpOutCtrlChunks","sctpOutOrderChunks","sctpOutUnorderChunks","sctpInCtrlChunks",
 "sctpInOrderChunks","sctpInUnorderChunks","sctpFragUsrMsgs","sctpReasmUsrMsgs","sctpOutSCTPPacks",
 "sctpInSCTPPacks","sctpDiscontinuityTime","sctpAssocT1expireds","sctpAssocT2expireds",
 "sctpAssocRtxChunks","sctpAssocRemAddrRtx"]}
sctpPerAssocParamsGroup	sctpMibGroups	3	OBJECT-GROUP	current			{"objects":["sctpAssocRemHostName",
 "sctpAssocLocalPort","sctpAssocRemPort","sctpAssocRemPrimAddrType","sctpAssocRemPrimAddr",
 "sctpAssocHeartBeatInterval","sctpAssocState","sctpAssocInStreams","sctpAssocOutStreams",
 "sctpAssocMaxRetr","sctpAssocPrimProcess","sctpAssocStartTime","sctpAssocDiscontinuityTime",
 "sctpAssocLocalAddrStartTime","sctpAssocRemAddrActive","sctpAssocRemAddrHBActive",
 "sctpAssocRemAddrRTO","sctpAssocRemAddrMaxPathRtx","sctpAssocRemAddrStartTime"]}
sctpPerAssocStatsGroup	sctpMibGroups	4	OBJECT-GROUP	current			{"objects":["sctpAssocT1expireds",
 "sctpAssocT2expireds","sctpAssocRtxChunks","sctpAssocRemAddrRtx"]}
sctpInverseGroup	sctpMibGroups	5	OBJECT-GROUP	current			{"objects":["sctpLookupLocalPortStartTime",
 "sctpLookupRemPortStartTime","sctpLookupRemHostNameStartTime","sctpLookupRemPrimIPAddrStartTime",
 "sctpLookupRemIPAddrStartTime"]}
sctpMibCompliance	sctpMibCompliances	1	MODULE-COMPLIANCE	current


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TimeStamp","TruthValue"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress","InetPortNumber"]`,
},
{
name: "SMUX-MIB",
imports: ["RFC1155-SMI","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 74,
firstAnonymous: 0,
anchors: [
  {"name":"enterprises","from":"RFC1155-SMI","children":[4,0],"oid":".1.3.6.1.4.1"},
],
body: `
unix	^enterprises	4
smux	unix	4
smuxPeerTable	smux	1	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
smuxPeerEntry	smuxPeerTable	1	OBJECT-TYPE	mandatory	not-accessible	SmuxPeerEntry	{"index":["smuxPindex"]}
smuxPindex	smuxPeerEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
smuxPidentity	smuxPeerEntry	2	OBJECT-TYPE	mandatory	read-only	OBJECT IDENTIFIER
smuxPdescription	smuxPeerEntry	3	OBJECT-TYPE	mandatory	read-only	DisplayString	{"ranges":[0,255]}
smuxPstatus	smuxPeerEntry	4	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["valid",1,"invalid",2,
 "connecting",3]}
smuxTreeTable	smux	2	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
smuxTreeEntry	smuxTreeTable	1	OBJECT-TYPE	mandatory	not-accessible	SmuxTreeEntry	{"index":["smuxTsubtree",
 "smuxTpriority"]}
smuxTsubtree	smuxTreeEntry	1	OBJECT-TYPE	mandatory	read-only	OBJECT IDENTIFIER
smuxTpriority	smuxTreeEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[0,2147483647]}
smuxTindex	smuxTreeEntry	3	OBJECT-TYPE	mandatory	read-only	INTEGER
smuxTstatus	smuxTreeEntry	4	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["valid",1,"invalid",2]}


RFC1155-SMI	["enterprises"]
SNMPv2-TC	["DisplayString"]`,
},
{
name: "SNMP-COMMUNITY-MIB",
revision: "2000-03-06T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","SNMP-TARGET-MIB"],
mentions: [],
anonymousCount: 0,
rank: 75,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[18,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpCommunityMIB	^snmpModules	18	MODULE-IDENTITY
snmpCommunityMIBObjects	snmpCommunityMIB	1
snmpCommunityMIBConformance	snmpCommunityMIB	2
snmpCommunityTable	snmpCommunityMIBObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpCommunityEntry	snmpCommunityTable	1	OBJECT-TYPE	current	not-accessible	SnmpCommunityEntry	{"index":["*snmpCommunityIndex"]}
snmpCommunityIndex	snmpCommunityEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
snmpCommunityName	snmpCommunityEntry	2	OBJECT-TYPE	current	read-create	OCTET STRING
snmpCommunitySecurityName	snmpCommunityEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[1,32]}
snmpCommunityContextEngineID	snmpCommunityEntry	4	OBJECT-TYPE	current	read-create	SnmpEngineID
snmpCommunityContextName	snmpCommunityEntry	5	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
snmpCommunityTransportTag	snmpCommunityEntry	6	OBJECT-TYPE	current	read-create	SnmpTagValue	{"defaultValue":"''H"}
snmpCommunityStorageType	snmpCommunityEntry	7	OBJECT-TYPE	current	read-create	StorageType
snmpCommunityStatus	snmpCommunityEntry	8	OBJECT-TYPE	current	read-create	RowStatus
snmpTargetAddrExtTable	snmpCommunityMIBObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpTargetAddrExtEntry	snmpTargetAddrExtTable	1	OBJECT-TYPE	current	not-accessible	SnmpTargetAddrExtEntry	{"augments":"snmpTargetAddrEntry"}
snmpTargetAddrTMask	snmpTargetAddrExtEntry	1	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,255],
 "defaultValue":"''H"}
snmpTargetAddrMMS	snmpTargetAddrExtEntry	2	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,0,484,2147483647],
 "defaultValue":"484"}
snmpTrapAddress	snmpCommunityMIBObjects	3	OBJECT-TYPE	current	accessible-for-notify	IpAddress
snmpTrapCommunity	snmpCommunityMIBObjects	4	OBJECT-TYPE	current	accessible-for-notify	OCTET STRING
snmpCommunityMIBCompliances	snmpCommunityMIBConformance	1
snmpCommunityMIBGroups	snmpCommunityMIBConformance	2
snmpCommunityMIBCompliance	snmpCommunityMIBCompliances	1	MODULE-COMPLIANCE	current
snmpProxyTrapForwardCompliance	snmpCommunityMIBCompliances	2	MODULE-COMPLIANCE	current
snmpCommunityGroup	snmpCommunityMIBGroups	1	OBJECT-GROUP	current			{"objects":["snmpCommunityName",
 "snmpCommunitySecurityName","snmpCommunityContextEngineID","snmpCommunityContextName",
 "snmpCommunityTransportTag","snmpCommunityStorageType","snmpCommunityStatus","snmpTargetAddrTMask",
 "snmpTargetAddrMMS"]}
snmpProxyTrapForwardGroup	snmpCommunityMIBGroups	3	OBJECT-GROUP	current			{"objects":["snmpTrapAddress",
 "snmpTrapCommunity"]}


SNMPv2-SMI	["snmpModules"]
SNMPv2-TC	["RowStatus","StorageType"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString","SnmpEngineID"]
SNMP-TARGET-MIB	["SnmpTagValue","snmpTargetAddrEntry"]`,
},
{
name: "SNMP-FRAMEWORK-MIB",
revision: "2002-10-14T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 1,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[10,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpFrameworkMIB	^snmpModules	10	MODULE-IDENTITY
snmpFrameworkAdmin	snmpFrameworkMIB	1
snmpFrameworkMIBObjects	snmpFrameworkMIB	2
snmpFrameworkMIBConformance	snmpFrameworkMIB	3
snmpEngine	snmpFrameworkMIBObjects	1
snmpEngineID	snmpEngine	1	OBJECT-TYPE	current	read-only	SnmpEngineID
snmpEngineBoots	snmpEngine	2	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[1,2147483647]}
snmpEngineTime	snmpEngine	3	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,2147483647],"units":"seconds"}
snmpEngineMaxMessageSize	snmpEngine	4	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[484,2147483647]}
snmpAuthProtocols	snmpFrameworkAdmin	1	OBJECT-IDENTITY	current
snmpPrivProtocols	snmpFrameworkAdmin	2	OBJECT-IDENTITY	current
snmpFrameworkMIBCompliances	snmpFrameworkMIBConformance	1
snmpFrameworkMIBGroups	snmpFrameworkMIBConformance	2
snmpFrameworkMIBCompliance	snmpFrameworkMIBCompliances	1	MODULE-COMPLIANCE	current
snmpEngineGroup	snmpFrameworkMIBGroups	1	OBJECT-GROUP	current			{"objects":["snmpEngineID",
 "snmpEngineBoots","snmpEngineTime","snmpEngineMaxMessageSize"]}

SnmpEngineID	1	OCTET STRING	{"ranges":[5,32]}
SnmpSecurityModel	1	INTEGER	{"ranges":[0,2147483647]}
SnmpMessageProcessingModel	1	INTEGER	{"ranges":[0,2147483647]}
SnmpSecurityLevel	1	INTEGER	{"labels":["noAuthNoPriv",1,"authNoPriv",2,"authPriv",3]}
SnmpAdminString	1	OCTET STRING	{"ranges":[0,255],"hint":"255t"}

SNMPv2-SMI	["snmpModules"]`,
},
{
name: "SNMP-MPD-MIB",
revision: "2002-10-14T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 76,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[11,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpMPDMIB	^snmpModules	11	MODULE-IDENTITY
snmpMPDAdmin	snmpMPDMIB	1
snmpMPDMIBObjects	snmpMPDMIB	2
snmpMPDMIBConformance	snmpMPDMIB	3
snmpMPDStats	snmpMPDMIBObjects	1
snmpUnknownSecurityModels	snmpMPDStats	1	OBJECT-TYPE	current	read-only	Counter32
snmpInvalidMsgs	snmpMPDStats	2	OBJECT-TYPE	current	read-only	Counter32
snmpUnknownPDUHandlers	snmpMPDStats	3	OBJECT-TYPE	current	read-only	Counter32
snmpMPDMIBCompliances	snmpMPDMIBConformance	1
snmpMPDMIBGroups	snmpMPDMIBConformance	2
snmpMPDCompliance	snmpMPDMIBCompliances	1	MODULE-COMPLIANCE	current
snmpMPDGroup	snmpMPDMIBGroups	1	OBJECT-GROUP	current			{"objects":["snmpUnknownSecurityModels",
 "snmpInvalidMsgs","snmpUnknownPDUHandlers"]}


SNMPv2-SMI	["snmpModules"]`,
},
{
name: "SNMP-NOTIFICATION-MIB",
revision: "2002-10-14T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","SNMP-TARGET-MIB"],
mentions: ["SNMP-TARGET-MIB"],
anonymousCount: 0,
rank: 77,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[13,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpNotificationMIB	^snmpModules	13	MODULE-IDENTITY
snmpNotifyObjects	snmpNotificationMIB	1
snmpNotifyConformance	snmpNotificationMIB	3
snmpNotifyTable	snmpNotifyObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpNotifyEntry	snmpNotifyTable	1	OBJECT-TYPE	current	not-accessible	SnmpNotifyEntry	{"index":["*snmpNotifyName"]}
snmpNotifyName	snmpNotifyEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
snmpNotifyTag	snmpNotifyEntry	2	OBJECT-TYPE	current	read-create	SnmpTagValue	{"defaultValue":"\\"\\""}
snmpNotifyType	snmpNotifyEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["trap",1,
 "inform",2],"defaultValue":"trap"}
snmpNotifyStorageType	snmpNotifyEntry	4	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpNotifyRowStatus	snmpNotifyEntry	5	OBJECT-TYPE	current	read-create	RowStatus
snmpNotifyFilterProfileTable	snmpNotifyObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpNotifyFilterProfileEntry	snmpNotifyFilterProfileTable	1	OBJECT-TYPE	current	not-accessible	SnmpNotifyFilterProfileEntry	{"index":["*snmpTargetParamsName"]}
snmpNotifyFilterProfileName	snmpNotifyFilterProfileEntry	1	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[1,32]}
snmpNotifyFilterProfileStorType	snmpNotifyFilterProfileEntry	2	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpNotifyFilterProfileRowStatus	snmpNotifyFilterProfileEntry	3	OBJECT-TYPE	current	read-create	RowStatus
snmpNotifyFilterTable	snmpNotifyObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpNotifyFilterEntry	snmpNotifyFilterTable	1	OBJECT-TYPE	current	not-accessible	SnmpNotifyFilterEntry	{"index":["snmpNotifyFilterProfileName",
 "*snmpNotifyFilterSubtree"]}
snmpNotifyFilterSubtree	snmpNotifyFilterEntry	1	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
snmpNotifyFilterMask	snmpNotifyFilterEntry	2	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,16],
 "defaultValue":"''H"}
snmpNotifyFilterType	snmpNotifyFilterEntry	3	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["included",1,
 "excluded",2],"defaultValue":"included"}
snmpNotifyFilterStorageType	snmpNotifyFilterEntry	4	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpNotifyFilterRowStatus	snmpNotifyFilterEntry	5	OBJECT-TYPE	current	read-create	RowStatus
snmpNotifyCompliances	snmpNotifyConformance	1
snmpNotifyGroups	snmpNotifyConformance	2
snmpNotifyBasicCompliance	snmpNotifyCompliances	1	MODULE-COMPLIANCE	current
snmpNotifyBasicFiltersCompliance	snmpNotifyCompliances	2	MODULE-COMPLIANCE	current
snmpNotifyFullCompliance	snmpNotifyCompliances	3	MODULE-COMPLIANCE	current
snmpNotifyGroup	snmpNotifyGroups	1	OBJECT-GROUP	current			{"objects":["snmpNotifyTag",
 "snmpNotifyType","snmpNotifyStorageType","snmpNotifyRowStatus"]}
snmpNotifyFilterGroup	snmpNotifyGroups	2	OBJECT-GROUP	current			{"objects":["snmpNotifyFilterProfileName",
 "snmpNotifyFilterProfileStorType","snmpNotifyFilterProfileRowStatus","snmpNotifyFilterMask",
 "snmpNotifyFilterType","snmpNotifyFilterStorageType","snmpNotifyFilterRowStatus"]}


SNMPv2-SMI	["snmpModules"]
SNMPv2-TC	["RowStatus","StorageType"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
SNMP-TARGET-MIB	["SnmpTagValue","snmpTargetParamsName"]`,
},
{
name: "SNMP-PROXY-MIB",
revision: "2002-10-14T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","SNMP-TARGET-MIB"],
mentions: ["SNMP-TARGET-MIB"],
anonymousCount: 0,
rank: 78,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[14,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpProxyMIB	^snmpModules	14	MODULE-IDENTITY
snmpProxyObjects	snmpProxyMIB	1
snmpProxyConformance	snmpProxyMIB	3
snmpProxyTable	snmpProxyObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpProxyEntry	snmpProxyTable	1	OBJECT-TYPE	current	not-accessible	SnmpProxyEntry	{"index":["*snmpProxyName"]}
snmpProxyName	snmpProxyEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
snmpProxyType	snmpProxyEntry	2	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["read",1,"write",2,
 "trap",3,"inform",4]}
snmpProxyContextEngineID	snmpProxyEntry	3	OBJECT-TYPE	current	read-create	SnmpEngineID
snmpProxyContextName	snmpProxyEntry	4	OBJECT-TYPE	current	read-create	SnmpAdminString
snmpProxyTargetParamsIn	snmpProxyEntry	5	OBJECT-TYPE	current	read-create	SnmpAdminString
snmpProxySingleTargetOut	snmpProxyEntry	6	OBJECT-TYPE	current	read-create	SnmpAdminString
snmpProxyMultipleTargetOut	snmpProxyEntry	7	OBJECT-TYPE	current	read-create	SnmpTagValue
snmpProxyStorageType	snmpProxyEntry	8	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpProxyRowStatus	snmpProxyEntry	9	OBJECT-TYPE	current	read-create	RowStatus
snmpProxyCompliances	snmpProxyConformance	1
snmpProxyGroups	snmpProxyConformance	2
snmpProxyCompliance	snmpProxyCompliances	1	MODULE-COMPLIANCE	current
snmpProxyGroup	snmpProxyGroups	3	OBJECT-GROUP	current			{"objects":["snmpProxyType",
 "snmpProxyContextEngineID","snmpProxyContextName","snmpProxyTargetParamsIn",
 "snmpProxySingleTargetOut","snmpProxyMultipleTargetOut","snmpProxyStorageType","snmpProxyRowStatus"]}


SNMPv2-SMI	["snmpModules"]
SNMPv2-TC	["RowStatus","StorageType"]
SNMP-FRAMEWORK-MIB	["SnmpEngineID","SnmpAdminString"]
SNMP-TARGET-MIB	["SnmpTagValue"]`,
},
{
name: "SNMP-TARGET-MIB",
revision: "2002-10-14T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 9,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[12,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpTargetMIB	^snmpModules	12	MODULE-IDENTITY
snmpTargetObjects	snmpTargetMIB	1
snmpTargetConformance	snmpTargetMIB	3
snmpTargetSpinLock	snmpTargetObjects	1	OBJECT-TYPE	current	read-write	TestAndIncr
snmpTargetAddrTable	snmpTargetObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpTargetAddrEntry	snmpTargetAddrTable	1	OBJECT-TYPE	current	not-accessible	SnmpTargetAddrEntry	{"index":["*snmpTargetAddrName"]}
snmpTargetAddrName	snmpTargetAddrEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
snmpTargetAddrTDomain	snmpTargetAddrEntry	2	OBJECT-TYPE	current	read-create	TDomain
snmpTargetAddrTAddress	snmpTargetAddrEntry	3	OBJECT-TYPE	current	read-create	TAddress
snmpTargetAddrTimeout	snmpTargetAddrEntry	4	OBJECT-TYPE	current	read-create	TimeInterval	{"defaultValue":"1500"}
snmpTargetAddrRetryCount	snmpTargetAddrEntry	5	OBJECT-TYPE	current	read-create	Integer32	{"ranges":[0,255],
 "defaultValue":"3"}
snmpTargetAddrTagList	snmpTargetAddrEntry	6	OBJECT-TYPE	current	read-create	SnmpTagList	{"defaultValue":"\\"\\""}
snmpTargetAddrParams	snmpTargetAddrEntry	7	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[1,32]}
snmpTargetAddrStorageType	snmpTargetAddrEntry	8	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpTargetAddrRowStatus	snmpTargetAddrEntry	9	OBJECT-TYPE	current	read-create	RowStatus
snmpTargetParamsTable	snmpTargetObjects	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpTargetParamsEntry	snmpTargetParamsTable	1	OBJECT-TYPE	current	not-accessible	SnmpTargetParamsEntry	{"index":["*snmpTargetParamsName"]}
snmpTargetParamsName	snmpTargetParamsEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
snmpTargetParamsMPModel	snmpTargetParamsEntry	2	OBJECT-TYPE	current	read-create	SnmpMessageProcessingModel
snmpTargetParamsSecurityModel	snmpTargetParamsEntry	3	OBJECT-TYPE	current	read-create	SnmpSecurityModel	{"ranges":[1,2147483647]}
snmpTargetParamsSecurityName	snmpTargetParamsEntry	4	OBJECT-TYPE	current	read-create	SnmpAdminString
snmpTargetParamsSecurityLevel	snmpTargetParamsEntry	5	OBJECT-TYPE	current	read-create	SnmpSecurityLevel
snmpTargetParamsStorageType	snmpTargetParamsEntry	6	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpTargetParamsRowStatus	snmpTargetParamsEntry	7	OBJECT-TYPE	current	read-create	RowStatus
snmpUnavailableContexts	snmpTargetObjects	4	OBJECT-TYPE	current	read-only	Counter32
snmpUnknownContexts	snmpTargetObjects	5	OBJECT-TYPE	current	read-only	Counter32
snmpTargetCompliances	snmpTargetConformance	1
snmpTargetGroups	snmpTargetConformance	2
snmpTargetCommandResponderCompliance	snmpTargetCompliances	1	MODULE-COMPLIANCE	current
snmpTargetBasicGroup	snmpTargetGroups	1	OBJECT-GROUP	current			{"objects":["snmpTargetSpinLock",
 "snmpTargetAddrTDomain","snmpTargetAddrTAddress","snmpTargetAddrTagList","snmpTargetAddrParams",
 "snmpTargetAddrStorageType","snmpTargetAddrRowStatus","snmpTargetParamsMPModel",
 "snmpTargetParamsSecurityModel","snmpTargetParamsSecurityName","snmpTargetParamsSecurityLevel",
 "snmpTargetParamsStorageType","snmpTargetParamsRowStatus"]}
snmpTargetResponseGroup	snmpTargetGroups	2	OBJECT-GROUP	current			{"objects":["snmpTargetAddrTimeout",
 "snmpTargetAddrRetryCount"]}
snmpTargetCommandResponderGroup	snmpTargetGroups	3	OBJECT-GROUP	current			{"objects":["snmpUnavailableContexts",
 "snmpUnknownContexts"]}

SnmpTagValue	3	OCTET STRING	{"ranges":[0,255],"hint":"255t"}
SnmpTagList	3	OCTET STRING	{"ranges":[0,255],"hint":"255t"}

SNMPv2-SMI	["snmpModules"]
SNMPv2-TC	["TDomain","TAddress","TimeInterval","RowStatus","StorageType","TestAndIncr"]
SNMP-FRAMEWORK-MIB	["SnmpSecurityModel","SnmpMessageProcessingModel","SnmpSecurityLevel",
 "SnmpAdminString"]`,
},
{
name: "SNMP-TLS-TM-MIB",
revision: "2011-07-19T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB","SNMP-TARGET-MIB"],
mentions: [],
anonymousCount: 0,
rank: 79,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[198,0],"oid":".1.3.6.1.2.1"},
  {"name":"snmpDomains","from":"SNMPv2-SMI","children":[8,5,9,6],"oid":".1.3.6.1.6.1"},
],
body: `
snmpTlstmMIB	^mib-2	198	MODULE-IDENTITY
snmpTlstmNotifications	snmpTlstmMIB	0
snmpTlstmIdentities	snmpTlstmMIB	1
snmpTlstmObjects	snmpTlstmMIB	2
snmpTlstmConformance	snmpTlstmMIB	3
snmpTLSTCPDomain	^snmpDomains	8	OBJECT-IDENTITY	current
snmpDTLSUDPDomain	^snmpDomains	9	OBJECT-IDENTITY	current
snmpTlstmCertToTSNMIdentities	snmpTlstmIdentities	1
snmpTlstmCertSpecified	snmpTlstmCertToTSNMIdentities	1	OBJECT-IDENTITY	current
snmpTlstmCertSANRFC822Name	snmpTlstmCertToTSNMIdentities	2	OBJECT-IDENTITY	current
snmpTlstmCertSANDNSName	snmpTlstmCertToTSNMIdentities	3	OBJECT-IDENTITY	current
snmpTlstmCertSANIpAddress	snmpTlstmCertToTSNMIdentities	4	OBJECT-IDENTITY	current
snmpTlstmCertSANAny	snmpTlstmCertToTSNMIdentities	5	OBJECT-IDENTITY	current
snmpTlstmCertCommonName	snmpTlstmCertToTSNMIdentities	6	OBJECT-IDENTITY	current
snmpTlstmSession	snmpTlstmObjects	1
snmpTlstmSessionOpens	snmpTlstmSession	1	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionClientCloses	snmpTlstmSession	2	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionOpenErrors	snmpTlstmSession	3	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionAccepts	snmpTlstmSession	4	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionServerCloses	snmpTlstmSession	5	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionNoSessions	snmpTlstmSession	6	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionInvalidClientCertificates	snmpTlstmSession	7	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionUnknownServerCertificate	snmpTlstmSession	8	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionInvalidServerCertificates	snmpTlstmSession	9	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmSessionInvalidCaches	snmpTlstmSession	10	OBJECT-TYPE	current	read-only	Counter32
snmpTlstmConfig	snmpTlstmObjects	2
snmpTlstmCertificateMapping	snmpTlstmConfig	1
snmpTlstmCertToTSNCount	snmpTlstmCertificateMapping	1	OBJECT-TYPE	current	read-only	Gauge32
snmpTlstmCertToTSNTableLastChanged	snmpTlstmCertificateMapping	2	OBJECT-TYPE	current	read-only	TimeStamp
snmpTlstmCertToTSNTable	snmpTlstmCertificateMapping	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpTlstmCertToTSNEntry	snmpTlstmCertToTSNTable	1	OBJECT-TYPE	current	not-accessible	SnmpTlstmCertToTSNEntry	{"index":["snmpTlstmCertToTSNID"]}
snmpTlstmCertToTSNID	snmpTlstmCertToTSNEntry	1	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
snmpTlstmCertToTSNFingerprint	snmpTlstmCertToTSNEntry	2	OBJECT-TYPE	current	read-create	SnmpTLSFingerprint	{"ranges":[1,255]}
snmpTlstmCertToTSNMapType	snmpTlstmCertToTSNEntry	3	OBJECT-TYPE	current	read-create	AutonomousType	{"defaultValue":"snmpTlstmCertSpecified"}
snmpTlstmCertToTSNData	snmpTlstmCertToTSNEntry	4	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,1024],
 "defaultValue":"\\"\\""}
snmpTlstmCertToTSNStorageType	snmpTlstmCertToTSNEntry	5	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpTlstmCertToTSNRowStatus	snmpTlstmCertToTSNEntry	6	OBJECT-TYPE	current	read-create	RowStatus
snmpTlstmParamsCount	snmpTlstmCertificateMapping	4	OBJECT-TYPE	current	read-only	Gauge32
snmpTlstmParamsTableLastChanged	snmpTlstmCertificateMapping	5	OBJECT-TYPE	current	read-only	TimeStamp
snmpTlstmParamsTable	snmpTlstmCertificateMapping	6	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpTlstmParamsEntry	snmpTlstmParamsTable	1	OBJECT-TYPE	current	not-accessible	SnmpTlstmParamsEntry	{"index":["*snmpTargetParamsName"]}
snmpTlstmParamsClientFingerprint	snmpTlstmParamsEntry	1	OBJECT-TYPE	current	read-create	SnmpTLSFingerprint
snmpTlstmParamsStorageType	snmpTlstmParamsEntry	2	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpTlstmParamsRowStatus	snmpTlstmParamsEntry	3	OBJECT-TYPE	current	read-create	RowStatus
snmpTlstmAddrCount	snmpTlstmCertificateMapping	7	OBJECT-TYPE	current	read-only	Gauge32
snmpTlstmAddrTableLastChanged	snmpTlstmCertificateMapping	8	OBJECT-TYPE	current	read-only	TimeStamp
snmpTlstmAddrTable	snmpTlstmCertificateMapping	9	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
snmpTlstmAddrEntry	snmpTlstmAddrTable	1	OBJECT-TYPE	current	not-accessible	SnmpTlstmAddrEntry	{"index":["*snmpTargetAddrName"]}
snmpTlstmAddrServerFingerprint	snmpTlstmAddrEntry	1	OBJECT-TYPE	current	read-create	SnmpTLSFingerprint	{"defaultValue":"\\"\\""}
snmpTlstmAddrServerIdentity	snmpTlstmAddrEntry	2	OBJECT-TYPE	current	read-create	SnmpAdminString	{"defaultValue":"\\"\\""}
snmpTlstmAddrStorageType	snmpTlstmAddrEntry	3	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
snmpTlstmAddrRowStatus	snmpTlstmAddrEntry	4	OBJECT-TYPE	current	read-create	RowStatus
snmpTlstmServerCertificateUnknown	snmpTlstmNotifications	1	NOTIFICATION-TYPE	current			{"objects":["snmpTlstmSessionUnknownServerCertificate"]}
snmpTlstmServerInvalidCertificate	snmpTlstmNotifications	2	NOTIFICATION-TYPE	current			{"objects":["snmpTlstmAddrServerFingerprint",
 "snmpTlstmSessionInvalidServerCertificates"]}
snmpTlstmCompliances	snmpTlstmConformance	1
snmpTlstmGroups	snmpTlstmConformance	2
snmpTlstmCompliance	snmpTlstmCompliances	1	MODULE-COMPLIANCE	current
snmpTlstmStatsGroup	snmpTlstmGroups	1	OBJECT-GROUP	current			{"objects":["snmpTlstmSessionOpens",
 "snmpTlstmSessionClientCloses","snmpTlstmSessionOpenErrors","snmpTlstmSessionAccepts",
 "snmpTlstmSessionServerCloses","snmpTlstmSessionNoSessions",
 "snmpTlstmSessionInvalidClientCertificates","snmpTlstmSessionUnknownServerCertificate",
 "snmpTlstmSessionInvalidServerCertificates","snmpTlstmSessionInvalidCaches"]}
snmpTlstmIncomingGroup	snmpTlstmGroups	2	OBJECT-GROUP	current			{"objects":["snmpTlstmCertToTSNCount",
 "snmpTlstmCertToTSNTableLastChanged","snmpTlstmCertToTSNFingerprint","snmpTlstmCertToTSNMapType",
 "snmpTlstmCertToTSNData","snmpTlstmCertToTSNStorageType","snmpTlstmCertToTSNRowStatus"]}
snmpTlstmOutgoingGroup	snmpTlstmGroups	3	OBJECT-GROUP	current			{"objects":["snmpTlstmParamsCount",
 "snmpTlstmParamsTableLastChanged","snmpTlstmParamsClientFingerprint","snmpTlstmParamsStorageType",
 "snmpTlstmParamsRowStatus","snmpTlstmAddrCount","snmpTlstmAddrTableLastChanged",
 "snmpTlstmAddrServerFingerprint","snmpTlstmAddrServerIdentity","snmpTlstmAddrStorageType",
 "snmpTlstmAddrRowStatus"]}
snmpTlstmNotificationGroup	snmpTlstmGroups	4	NOTIFICATION-GROUP	current			{"objects":["snmpTlstmServerCertificateUnknown",
 "snmpTlstmServerInvalidCertificate"]}

SnmpTLSAddress	7	OCTET STRING	{"ranges":[1,255],"hint":"1a"}
SnmpTLSFingerprint	7	OCTET STRING	{"ranges":[0,255],"hint":"1x:1x"}

SNMPv2-SMI	["mib-2","snmpDomains"]
SNMPv2-TC	["TimeStamp","RowStatus","StorageType","AutonomousType"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]
SNMP-TARGET-MIB	["snmpTargetParamsName","snmpTargetAddrName"]`,
},
{
name: "SNMP-TSM-MIB",
revision: "2009-06-09T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 80,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[190,0],"oid":".1.3.6.1.2.1"},
],
body: `
snmpTsmMIB	^mib-2	190	MODULE-IDENTITY
snmpTsmNotifications	snmpTsmMIB	0
snmpTsmMIBObjects	snmpTsmMIB	1
snmpTsmConformance	snmpTsmMIB	2
snmpTsmStats	snmpTsmMIBObjects	1
snmpTsmInvalidCaches	snmpTsmStats	1	OBJECT-TYPE	current	read-only	Counter32
snmpTsmInadequateSecurityLevels	snmpTsmStats	2	OBJECT-TYPE	current	read-only	Counter32
snmpTsmUnknownPrefixes	snmpTsmStats	3	OBJECT-TYPE	current	read-only	Counter32
snmpTsmInvalidPrefixes	snmpTsmStats	4	OBJECT-TYPE	current	read-only	Counter32
snmpTsmConfiguration	snmpTsmMIBObjects	2
snmpTsmConfigurationUsePrefix	snmpTsmConfiguration	1	OBJECT-TYPE	current	read-write	TruthValue	{"defaultValue":"false"}
snmpTsmCompliances	snmpTsmConformance	1
snmpTsmGroups	snmpTsmConformance	2
snmpTsmCompliance	snmpTsmCompliances	1	MODULE-COMPLIANCE	current
snmpTsmGroup	snmpTsmGroups	2	OBJECT-GROUP	current			{"objects":["snmpTsmInvalidCaches",
 "snmpTsmInadequateSecurityLevels","snmpTsmUnknownPrefixes","snmpTsmInvalidPrefixes",
 "snmpTsmConfigurationUsePrefix"]}


SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["TruthValue"]`,
},
{
name: "SNMP-USER-BASED-SM-MIB",
revision: "2002-10-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 81,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[15,0],"oid":".1.3.6.1.6.3"},
  {"name":"snmpAuthProtocols","from":"SNMP-FRAMEWORK-MIB","children":[1,3,2,4,3,5],"oid":".1.3.6.1.6.3.10.1.1"},
  {"name":"snmpPrivProtocols","from":"SNMP-FRAMEWORK-MIB","children":[1,6,2,7],"oid":".1.3.6.1.6.3.10.1.2"},
],
body: `
snmpUsmMIB	^snmpModules	15	MODULE-IDENTITY
usmMIBObjects	snmpUsmMIB	1
usmMIBConformance	snmpUsmMIB	2
usmNoAuthProtocol	^snmpAuthProtocols	1	OBJECT-IDENTITY	current
usmHMACMD5AuthProtocol	^snmpAuthProtocols	2	OBJECT-IDENTITY	current
usmHMACSHAAuthProtocol	^snmpAuthProtocols	3	OBJECT-IDENTITY	current
usmNoPrivProtocol	^snmpPrivProtocols	1	OBJECT-IDENTITY	current
usmDESPrivProtocol	^snmpPrivProtocols	2	OBJECT-IDENTITY	current
usmStats	usmMIBObjects	1
usmStatsUnsupportedSecLevels	usmStats	1	OBJECT-TYPE	current	read-only	Counter32
usmStatsNotInTimeWindows	usmStats	2	OBJECT-TYPE	current	read-only	Counter32
usmStatsUnknownUserNames	usmStats	3	OBJECT-TYPE	current	read-only	Counter32
usmStatsUnknownEngineIDs	usmStats	4	OBJECT-TYPE	current	read-only	Counter32
usmStatsWrongDigests	usmStats	5	OBJECT-TYPE	current	read-only	Counter32
usmStatsDecryptionErrors	usmStats	6	OBJECT-TYPE	current	read-only	Counter32
usmUser	usmMIBObjects	2
usmUserSpinLock	usmUser	1	OBJECT-TYPE	current	read-write	TestAndIncr
usmUserTable	usmUser	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
usmUserEntry	usmUserTable	1	OBJECT-TYPE	current	not-accessible	UsmUserEntry	{"index":["usmUserEngineID",
 "usmUserName"]}
usmUserEngineID	usmUserEntry	1	OBJECT-TYPE	current	not-accessible	SnmpEngineID
usmUserName	usmUserEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
usmUserSecurityName	usmUserEntry	3	OBJECT-TYPE	current	read-only	SnmpAdminString
usmUserCloneFrom	usmUserEntry	4	OBJECT-TYPE	current	read-create	RowPointer
usmUserAuthProtocol	usmUserEntry	5	OBJECT-TYPE	current	read-create	AutonomousType	{"defaultValue":"usmNoAuthProtocol"}
usmUserAuthKeyChange	usmUserEntry	6	OBJECT-TYPE	current	read-create	KeyChange	{"defaultValue":"''H"}
usmUserOwnAuthKeyChange	usmUserEntry	7	OBJECT-TYPE	current	read-create	KeyChange	{"defaultValue":"''H"}
usmUserPrivProtocol	usmUserEntry	8	OBJECT-TYPE	current	read-create	AutonomousType	{"defaultValue":"usmNoPrivProtocol"}
usmUserPrivKeyChange	usmUserEntry	9	OBJECT-TYPE	current	read-create	KeyChange	{"defaultValue":"''H"}
usmUserOwnPrivKeyChange	usmUserEntry	10	OBJECT-TYPE	current	read-create	KeyChange	{"defaultValue":"''H"}
usmUserPublic	usmUserEntry	11	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,32],
 "defaultValue":"''H"}
usmUserStorageType	usmUserEntry	12	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
usmUserStatus	usmUserEntry	13	OBJECT-TYPE	current	read-create	RowStatus
usmMIBCompliances	usmMIBConformance	1
usmMIBGroups	usmMIBConformance	2
usmMIBCompliance	usmMIBCompliances	1	MODULE-COMPLIANCE	current
usmMIBBasicGroup	usmMIBGroups	1	OBJECT-GROUP	current			{"objects":["usmStatsUnsupportedSecLevels",
 "usmStatsNotInTimeWindows","usmStatsUnknownUserNames","usmStatsUnknownEngineIDs",
 "usmStatsWrongDigests","usmStatsDecryptionErrors","usmUserSpinLock","usmUserSecurityName",
 "usmUserCloneFrom","usmUserAuthProtocol","usmUserAuthKeyChange","usmUserOwnAuthKeyChange",
 "usmUserPrivProtocol","usmUserPrivKeyChange","usmUserOwnPrivKeyChange","usmUserPublic",
 "usmUserStorageType","usmUserStatus"]}

KeyChange	8	OCTET STRING

SNMPv2-SMI	["snmpModules"]
SNMPv2-TC	["TestAndIncr","RowStatus","RowPointer","StorageType","AutonomousType"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString","SnmpEngineID","snmpAuthProtocols","snmpPrivProtocols"]`,
},
{
name: "SNMP-USM-AES-MIB",
revision: "2004-06-14T00:00Z",
imports: ["SNMPv2-SMI","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 82,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[20,0],"oid":".1.3.6.1.6.3"},
  {"name":"snmpPrivProtocols","from":"SNMP-FRAMEWORK-MIB","children":[4,1],"oid":".1.3.6.1.6.3.10.1.2"},
],
body: `
snmpUsmAesMIB	^snmpModules	20	MODULE-IDENTITY
usmAesCfb128Protocol	^snmpPrivProtocols	4	OBJECT-IDENTITY	current


SNMPv2-SMI	["snmpModules"]
SNMP-FRAMEWORK-MIB	["snmpPrivProtocols"]`,
},
{
name: "SNMP-USM-DH-OBJECTS-MIB",
revision: "2000-03-06T00:00Z",
imports: ["SNMPv2-SMI","SNMP-USER-BASED-SM-MIB","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 83,
firstAnonymous: 0,
anchors: [
  {"name":"experimental","from":"SNMPv2-SMI","children":[101,0],"oid":".1.3.6.1.3"},
],
body: `
snmpUsmDHObjectsMIB	^experimental	101	MODULE-IDENTITY
usmDHKeyObjects	snmpUsmDHObjectsMIB	1
usmDHKeyConformance	snmpUsmDHObjectsMIB	2
usmDHPublicObjects	usmDHKeyObjects	1
usmDHParameters	usmDHPublicObjects	1	OBJECT-TYPE	current	read-write	OCTET STRING
usmDHUserKeyTable	usmDHPublicObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
usmDHUserKeyEntry	usmDHUserKeyTable	1	OBJECT-TYPE	current	not-accessible	UsmDHUserKeyEntry	{"augments":"usmUserEntry"}
usmDHUserAuthKeyChange	usmDHUserKeyEntry	1	OBJECT-TYPE	current	read-create	DHKeyChange
usmDHUserOwnAuthKeyChange	usmDHUserKeyEntry	2	OBJECT-TYPE	current	read-create	DHKeyChange
usmDHUserPrivKeyChange	usmDHUserKeyEntry	3	OBJECT-TYPE	current	read-create	DHKeyChange
usmDHUserOwnPrivKeyChange	usmDHUserKeyEntry	4	OBJECT-TYPE	current	read-create	DHKeyChange
usmDHKickstartGroup	usmDHKeyObjects	2
usmDHKickstartTable	usmDHKickstartGroup	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
usmDHKickstartEntry	usmDHKickstartTable	1	OBJECT-TYPE	current	not-accessible	UsmDHKickstartEntry	{"index":["usmDHKickstartIndex"]}
usmDHKickstartIndex	usmDHKickstartEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
usmDHKickstartMyPublic	usmDHKickstartEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
usmDHKickstartMgrPublic	usmDHKickstartEntry	3	OBJECT-TYPE	current	read-only	OCTET STRING
usmDHKickstartSecurityName	usmDHKickstartEntry	4	OBJECT-TYPE	current	read-only	SnmpAdminString
usmDHKeyMIBCompliances	usmDHKeyConformance	1
usmDHKeyMIBGroups	usmDHKeyConformance	2
usmDHKeyMIBCompliance	usmDHKeyMIBCompliances	1	MODULE-COMPLIANCE	current
usmDHKeyMIBBasicGroup	usmDHKeyMIBGroups	1	OBJECT-GROUP	current			{"objects":["usmDHUserAuthKeyChange",
 "usmDHUserOwnAuthKeyChange","usmDHUserPrivKeyChange","usmDHUserOwnPrivKeyChange"]}
usmDHKeyParamGroup	usmDHKeyMIBGroups	2	OBJECT-GROUP	current			{"objects":["usmDHParameters"]}
usmDHKeyKickstartGroup	usmDHKeyMIBGroups	3	OBJECT-GROUP	current			{"objects":["usmDHKickstartMyPublic",
 "usmDHKickstartMgrPublic","usmDHKickstartSecurityName"]}

DHKeyChange	3	OCTET STRING

SNMPv2-SMI	["experimental"]
SNMP-USER-BASED-SM-MIB	["usmUserEntry"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString"]`,
},
{
name: "SNMP-USM-HMAC-SHA2-MIB",
revision: "2016-04-18T00:00Z",
imports: ["SNMPv2-SMI","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 84,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[235,0],"oid":".1.3.6.1.2.1"},
  {"name":"snmpAuthProtocols","from":"SNMP-FRAMEWORK-MIB","children":[4,1,5,2,6,3,7,4],"oid":".1.3.6.1.6.3.10.1.1"},
],
body: `
snmpUsmHmacSha2MIB	^mib-2	235	MODULE-IDENTITY
usmHMAC128SHA224AuthProtocol	^snmpAuthProtocols	4	OBJECT-IDENTITY	current
usmHMAC192SHA256AuthProtocol	^snmpAuthProtocols	5	OBJECT-IDENTITY	current
usmHMAC256SHA384AuthProtocol	^snmpAuthProtocols	6	OBJECT-IDENTITY	current
usmHMAC384SHA512AuthProtocol	^snmpAuthProtocols	7	OBJECT-IDENTITY	current


SNMPv2-SMI	["mib-2"]
SNMP-FRAMEWORK-MIB	["snmpAuthProtocols"]`,
},
{
name: "SNMP-VIEW-BASED-ACM-MIB",
revision: "2002-10-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","SNMP-FRAMEWORK-MIB"],
mentions: [],
anonymousCount: 0,
rank: 61,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[16,0],"oid":".1.3.6.1.6.3"},
],
body: `
snmpVacmMIB	^snmpModules	16	MODULE-IDENTITY
vacmMIBObjects	snmpVacmMIB	1
vacmMIBConformance	snmpVacmMIB	2
vacmContextTable	vacmMIBObjects	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vacmContextEntry	vacmContextTable	1	OBJECT-TYPE	current	not-accessible	VacmContextEntry	{"index":["vacmContextName"]}
vacmContextName	vacmContextEntry	1	OBJECT-TYPE	current	read-only	SnmpAdminString	{"ranges":[0,32]}
vacmSecurityToGroupTable	vacmMIBObjects	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vacmSecurityToGroupEntry	vacmSecurityToGroupTable	1	OBJECT-TYPE	current	not-accessible	VacmSecurityToGroupEntry	{"index":["vacmSecurityModel",
 "vacmSecurityName"]}
vacmSecurityModel	vacmSecurityToGroupEntry	1	OBJECT-TYPE	current	not-accessible	SnmpSecurityModel	{"ranges":[1,2147483647]}
vacmSecurityName	vacmSecurityToGroupEntry	2	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
vacmGroupName	vacmSecurityToGroupEntry	3	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[1,32]}
vacmSecurityToGroupStorageType	vacmSecurityToGroupEntry	4	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
vacmSecurityToGroupStatus	vacmSecurityToGroupEntry	5	OBJECT-TYPE	current	read-create	RowStatus
vacmAccessTable	vacmMIBObjects	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vacmAccessEntry	vacmAccessTable	1	OBJECT-TYPE	current	not-accessible	VacmAccessEntry	{"index":["vacmGroupName",
 "vacmAccessContextPrefix","vacmAccessSecurityModel","vacmAccessSecurityLevel"]}
vacmAccessContextPrefix	vacmAccessEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[0,32]}
vacmAccessSecurityModel	vacmAccessEntry	2	OBJECT-TYPE	current	not-accessible	SnmpSecurityModel
vacmAccessSecurityLevel	vacmAccessEntry	3	OBJECT-TYPE	current	not-accessible	SnmpSecurityLevel
vacmAccessContextMatch	vacmAccessEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["exact",1,
 "prefix",2],"defaultValue":"exact"}
vacmAccessReadViewName	vacmAccessEntry	5	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
vacmAccessWriteViewName	vacmAccessEntry	6	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
vacmAccessNotifyViewName	vacmAccessEntry	7	OBJECT-TYPE	current	read-create	SnmpAdminString	{"ranges":[0,32],
 "defaultValue":"''H"}
vacmAccessStorageType	vacmAccessEntry	8	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
vacmAccessStatus	vacmAccessEntry	9	OBJECT-TYPE	current	read-create	RowStatus
vacmMIBViews	vacmMIBObjects	5
vacmViewSpinLock	vacmMIBViews	1	OBJECT-TYPE	current	read-write	TestAndIncr
vacmViewTreeFamilyTable	vacmMIBViews	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vacmViewTreeFamilyEntry	vacmViewTreeFamilyTable	1	OBJECT-TYPE	current	not-accessible	VacmViewTreeFamilyEntry	{"index":["vacmViewTreeFamilyViewName",
 "vacmViewTreeFamilySubtree"]}
vacmViewTreeFamilyViewName	vacmViewTreeFamilyEntry	1	OBJECT-TYPE	current	not-accessible	SnmpAdminString	{"ranges":[1,32]}
vacmViewTreeFamilySubtree	vacmViewTreeFamilyEntry	2	OBJECT-TYPE	current	not-accessible	OBJECT IDENTIFIER
vacmViewTreeFamilyMask	vacmViewTreeFamilyEntry	3	OBJECT-TYPE	current	read-create	OCTET STRING	{"ranges":[0,16],
 "defaultValue":"''H"}
vacmViewTreeFamilyType	vacmViewTreeFamilyEntry	4	OBJECT-TYPE	current	read-create	INTEGER	{"labels":["included",1,
 "excluded",2],"defaultValue":"included"}
vacmViewTreeFamilyStorageType	vacmViewTreeFamilyEntry	5	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
vacmViewTreeFamilyStatus	vacmViewTreeFamilyEntry	6	OBJECT-TYPE	current	read-create	RowStatus
vacmMIBCompliances	vacmMIBConformance	1
vacmMIBGroups	vacmMIBConformance	2
vacmMIBCompliance	vacmMIBCompliances	1	MODULE-COMPLIANCE	current
vacmBasicGroup	vacmMIBGroups	1	OBJECT-GROUP	current			{"objects":["vacmContextName","vacmGroupName",
 "vacmSecurityToGroupStorageType","vacmSecurityToGroupStatus","vacmAccessContextMatch",
 "vacmAccessReadViewName","vacmAccessWriteViewName","vacmAccessNotifyViewName",
 "vacmAccessStorageType","vacmAccessStatus","vacmViewSpinLock","vacmViewTreeFamilyMask",
 "vacmViewTreeFamilyType","vacmViewTreeFamilyStorageType","vacmViewTreeFamilyStatus"]}


SNMPv2-SMI	["snmpModules"]
SNMPv2-TC	["TestAndIncr","RowStatus","StorageType"]
SNMP-FRAMEWORK-MIB	["SnmpAdminString","SnmpSecurityLevel","SnmpSecurityModel"]`,
},
{
name: "SNMPv2-CONF",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 85,
firstAnonymous: 0,
anchors: [
],
body: `


SNMPv2-SMI	["ObjectName","NotificationName","ObjectSyntax"]`,
},
{
name: "SNMPv2-MIB",
revision: "2002-10-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 5,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[1,0],"oid":".1.3.6.1.6.3"},
  {"name":"mib-2","from":"SNMPv2-SMI","children":[1,2,11,17],"oid":".1.3.6.1.2.1"},
],
body: `
snmpMIB	^snmpModules	1	MODULE-IDENTITY
snmpMIBObjects	snmpMIB	1
system	^mib-2	1
sysDescr	system	1	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,255]}
sysObjectID	system	2	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
sysUpTime	system	3	OBJECT-TYPE	current	read-only	TimeTicks
sysContact	system	4	OBJECT-TYPE	current	read-write	DisplayString	{"ranges":[0,255]}
sysName	system	5	OBJECT-TYPE	current	read-write	DisplayString	{"ranges":[0,255]}
sysLocation	system	6	OBJECT-TYPE	current	read-write	DisplayString	{"ranges":[0,255]}
sysServices	system	7	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,127]}
sysORLastChange	system	8	OBJECT-TYPE	current	read-only	TimeStamp
sysORTable	system	9	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
sysOREntry	sysORTable	1	OBJECT-TYPE	current	not-accessible	SysOREntry	{"index":["sysORIndex"]}
sysORIndex	sysOREntry	1	OBJECT-TYPE	current	not-accessible	INTEGER	{"ranges":[1,2147483647]}
sysORID	sysOREntry	2	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
sysORDescr	sysOREntry	3	OBJECT-TYPE	current	read-only	DisplayString
sysORUpTime	sysOREntry	4	OBJECT-TYPE	current	read-only	TimeStamp
snmp	^mib-2	11
snmpInPkts	snmp	1	OBJECT-TYPE	current	read-only	Counter32
snmpInBadVersions	snmp	3	OBJECT-TYPE	current	read-only	Counter32
snmpInBadCommunityNames	snmp	4	OBJECT-TYPE	current	read-only	Counter32
snmpInBadCommunityUses	snmp	5	OBJECT-TYPE	current	read-only	Counter32
snmpInASNParseErrs	snmp	6	OBJECT-TYPE	current	read-only	Counter32
snmpEnableAuthenTraps	snmp	30	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["enabled",1,
 "disabled",2]}
snmpSilentDrops	snmp	31	OBJECT-TYPE	current	read-only	Counter32
snmpProxyDrops	snmp	32	OBJECT-TYPE	current	read-only	Counter32
snmpTrap	snmpMIBObjects	4
snmpTrapOID	snmpTrap	1	OBJECT-TYPE	current	accessible-for-notify	OBJECT IDENTIFIER
snmpTrapEnterprise	snmpTrap	3	OBJECT-TYPE	current	accessible-for-notify	OBJECT IDENTIFIER
snmpTraps	snmpMIBObjects	5
coldStart	snmpTraps	1	NOTIFICATION-TYPE	current
warmStart	snmpTraps	2	NOTIFICATION-TYPE	current
authenticationFailure	snmpTraps	5	NOTIFICATION-TYPE	current
snmpSet	snmpMIBObjects	6
snmpSetSerialNo	snmpSet	1	OBJECT-TYPE	current	read-write	TestAndIncr
snmpMIBConformance	snmpMIB	2
snmpMIBCompliances	snmpMIBConformance	1
snmpMIBGroups	snmpMIBConformance	2
snmpBasicCompliance	snmpMIBCompliances	2	MODULE-COMPLIANCE	deprecated
snmpBasicComplianceRev2	snmpMIBCompliances	3	MODULE-COMPLIANCE	current
snmpGroup	snmpMIBGroups	8	OBJECT-GROUP	current			{"objects":["snmpInPkts","snmpInBadVersions",
 "snmpInASNParseErrs","snmpSilentDrops","snmpProxyDrops","snmpEnableAuthenTraps"]}
snmpCommunityGroup	snmpMIBGroups	9	OBJECT-GROUP	current			{"objects":["snmpInBadCommunityNames",
 "snmpInBadCommunityUses"]}
snmpSetGroup	snmpMIBGroups	5	OBJECT-GROUP	current			{"objects":["snmpSetSerialNo"]}
systemGroup	snmpMIBGroups	6	OBJECT-GROUP	current			{"objects":["sysDescr","sysObjectID","sysUpTime",
 "sysContact","sysName","sysLocation","sysServices","sysORLastChange","sysORID","sysORUpTime",
 "sysORDescr"]}
snmpBasicNotificationsGroup	snmpMIBGroups	7	NOTIFICATION-GROUP	current			{"objects":["coldStart",
 "authenticationFailure"]}
snmpWarmStartNotificationGroup	snmpMIBGroups	11	NOTIFICATION-GROUP	current			{"objects":["warmStart"]}
snmpNotificationGroup	snmpMIBGroups	12	OBJECT-GROUP	current			{"objects":["snmpTrapOID",
 "snmpTrapEnterprise"]}
snmpOutPkts	snmp	2	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInTooBigs	snmp	8	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInNoSuchNames	snmp	9	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInBadValues	snmp	10	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInReadOnlys	snmp	11	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInGenErrs	snmp	12	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInTotalReqVars	snmp	13	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInTotalSetVars	snmp	14	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInGetRequests	snmp	15	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInGetNexts	snmp	16	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInSetRequests	snmp	17	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInGetResponses	snmp	18	OBJECT-TYPE	obsolete	read-only	Counter32
snmpInTraps	snmp	19	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutTooBigs	snmp	20	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutNoSuchNames	snmp	21	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutBadValues	snmp	22	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutGenErrs	snmp	24	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutGetRequests	snmp	25	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutGetNexts	snmp	26	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutSetRequests	snmp	27	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutGetResponses	snmp	28	OBJECT-TYPE	obsolete	read-only	Counter32
snmpOutTraps	snmp	29	OBJECT-TYPE	obsolete	read-only	Counter32
snmpObsoleteGroup	snmpMIBGroups	10	OBJECT-GROUP	obsolete			{"objects":["snmpOutPkts","snmpInTooBigs",
 "snmpInNoSuchNames","snmpInBadValues","snmpInReadOnlys","snmpInGenErrs","snmpInTotalReqVars",
 "snmpInTotalSetVars","snmpInGetRequests","snmpInGetNexts","snmpInSetRequests","snmpInGetResponses",
 "snmpInTraps","snmpOutTooBigs","snmpOutNoSuchNames","snmpOutBadValues","snmpOutGenErrs",
 "snmpOutGetRequests","snmpOutGetNexts","snmpOutSetRequests","snmpOutGetResponses","snmpOutTraps"]}


SNMPv2-SMI	["snmpModules","mib-2"]
SNMPv2-TC	["DisplayString","TestAndIncr","TimeStamp"]`,
},
{
name: "SNMPv2-SMI",
imports: [],
mentions: [],
anonymousCount: 0,
rank: 0,
firstAnonymous: 0,
anchors: [
  {"name":"iso","from":"","children":[3,0],"oid":".1"},
  {"name":"ccitt","from":"","children":[0,15],"oid":".0"},
],
body: `
org	^iso	3
dod	org	6
internet	dod	1
directory	internet	1
mgmt	internet	2
mib-2	mgmt	1
transmission	mib-2	10
experimental	internet	3
private	internet	4
enterprises	private	1
security	internet	5
snmpV2	internet	6
snmpDomains	snmpV2	1
snmpProxys	snmpV2	2
snmpModules	snmpV2	3
zeroDotZero	^ccitt	0	OBJECT-IDENTITY	current

ExtUTCTime	15	OCTET STRING	{"ranges":[11,11,13,13]}
ObjectName	15	OBJECT IDENTIFIER
NotificationName	15	OBJECT IDENTIFIER
Integer32	15	INTEGER	{"ranges":[-2147483648,2147483647]}
`,
},
{
name: "SNMPv2-TC",
imports: [],
mentions: [],
anonymousCount: 0,
rank: 2,
firstAnonymous: 0,
anchors: [
],
body: `

DisplayString	0	OCTET STRING	{"ranges":[0,255],"hint":"255a"}
PhysAddress	0	OCTET STRING	{"hint":"1x:"}
MacAddress	0	OCTET STRING	{"ranges":[6,6],"hint":"1x:"}
TruthValue	0	INTEGER	{"labels":["true",1,"false",2]}
TestAndIncr	0	INTEGER	{"ranges":[0,2147483647]}
AutonomousType	0	OBJECT IDENTIFIER
InstancePointer	0	OBJECT IDENTIFIER
VariablePointer	0	OBJECT IDENTIFIER
RowPointer	0	OBJECT IDENTIFIER
RowStatus	0	INTEGER	{"labels":["active",1,"notInService",2,"notReady",3,"createAndGo",4,
 "createAndWait",5,"destroy",6]}
TimeStamp	0	TimeTicks
TimeInterval	0	INTEGER	{"ranges":[0,2147483647]}
DateAndTime	0	OCTET STRING	{"ranges":[8,8,11,11],"hint":"2d-1d-1d,1d:1d:1d.1d,1a1d:1d"}
StorageType	0	INTEGER	{"labels":["other",1,"volatile",2,"nonVolatile",3,"permanent",4,"readOnly",5]}
TDomain	0	OBJECT IDENTIFIER
TAddress	0	OCTET STRING	{"ranges":[1,255]}
`,
},
{
name: "SNMPv2-TM",
revision: "2002-10-16T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 86,
firstAnonymous: 0,
anchors: [
  {"name":"snmpModules","from":"SNMPv2-SMI","children":[19,0],"oid":".1.3.6.1.6.3"},
  {"name":"snmpDomains","from":"SNMPv2-SMI","children":[1,1,2,2,3,3,4,4,5,5],"oid":".1.3.6.1.6.1"},
  {"name":"snmpProxys","from":"SNMPv2-SMI","children":[1,6],"oid":".1.3.6.1.6.2"},
],
body: `
snmpv2tm	^snmpModules	19	MODULE-IDENTITY
snmpUDPDomain	^snmpDomains	1	OBJECT-IDENTITY	current
snmpCLNSDomain	^snmpDomains	2	OBJECT-IDENTITY	current
snmpCONSDomain	^snmpDomains	3	OBJECT-IDENTITY	current
snmpDDPDomain	^snmpDomains	4	OBJECT-IDENTITY	current
snmpIPXDomain	^snmpDomains	5	OBJECT-IDENTITY	current
rfc1157Proxy	^snmpProxys	1
rfc1157Domain	rfc1157Proxy	1	OBJECT-IDENTITY	deprecated

SnmpUDPAddress	2	OCTET STRING	{"ranges":[6,6],"hint":"1d.1d.1d.1d/2d"}
SnmpOSIAddress	4	OCTET STRING	{"ranges":[1,1,4,85],"hint":"*1x:/1x:"}
SnmpNBPAddress	5	OCTET STRING	{"ranges":[3,99]}
SnmpIPXAddress	6	OCTET STRING	{"ranges":[12,12],"hint":"4x.1x:1x:1x:1x:1x:1x.2d"}

SNMPv2-SMI	["snmpModules","snmpDomains","snmpProxys"]`,
},
{
name: "TCP-MIB",
revision: "2005-02-18T00:00Z",
imports: ["SNMPv2-SMI","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 87,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[49,0,6,1],"oid":".1.3.6.1.2.1"},
],
body: `
tcpMIB	^mib-2	49	MODULE-IDENTITY
tcp	^mib-2	6
tcpRtoAlgorithm	tcp	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,"constant",2,"rsre",3,
 "vanj",4,"rfc2988",5]}
tcpRtoMin	tcp	2	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647],"units":"milliseconds"}
tcpRtoMax	tcp	3	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647],"units":"milliseconds"}
tcpMaxConn	tcp	4	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[-1,-1,0,2147483647]}
tcpActiveOpens	tcp	5	OBJECT-TYPE	current	read-only	Counter32
tcpPassiveOpens	tcp	6	OBJECT-TYPE	current	read-only	Counter32
tcpAttemptFails	tcp	7	OBJECT-TYPE	current	read-only	Counter32
tcpEstabResets	tcp	8	OBJECT-TYPE	current	read-only	Counter32
tcpCurrEstab	tcp	9	OBJECT-TYPE	current	read-only	Gauge32
tcpInSegs	tcp	10	OBJECT-TYPE	current	read-only	Counter32
tcpOutSegs	tcp	11	OBJECT-TYPE	current	read-only	Counter32
tcpRetransSegs	tcp	12	OBJECT-TYPE	current	read-only	Counter32
tcpInErrs	tcp	14	OBJECT-TYPE	current	read-only	Counter32
tcpOutRsts	tcp	15	OBJECT-TYPE	current	read-only	Counter32
tcpHCInSegs	tcp	17	OBJECT-TYPE	current	read-only	Counter64
tcpHCOutSegs	tcp	18	OBJECT-TYPE	current	read-only	Counter64
tcpConnectionTable	tcp	19	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
tcpConnectionEntry	tcpConnectionTable	1	OBJECT-TYPE	current	not-accessible	TcpConnectionEntry	{"index":["tcpConnectionLocalAddressType",
 "tcpConnectionLocalAddress","tcpConnectionLocalPort","tcpConnectionRemAddressType",
 "tcpConnectionRemAddress","tcpConnectionRemPort"]}
tcpConnectionLocalAddressType	tcpConnectionEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
tcpConnectionLocalAddress	tcpConnectionEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
tcpConnectionLocalPort	tcpConnectionEntry	3	OBJECT-TYPE	current	not-accessible	InetPortNumber
tcpConnectionRemAddressType	tcpConnectionEntry	4	OBJECT-TYPE	current	not-accessible	InetAddressType
tcpConnectionRemAddress	tcpConnectionEntry	5	OBJECT-TYPE	current	not-accessible	InetAddress
tcpConnectionRemPort	tcpConnectionEntry	6	OBJECT-TYPE	current	not-accessible	InetPortNumber
tcpConnectionState	tcpConnectionEntry	7	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["closed",1,
 "listen",2,"synSent",3,"synReceived",4,"established",5,"finWait1",6,"finWait2",7,"closeWait",8,
 "lastAck",9,"closing",10,"timeWait",11,"deleteTCB",12]}
tcpConnectionProcess	tcpConnectionEntry	8	OBJECT-TYPE	current	read-only	Unsigned32
tcpListenerTable	tcp	20	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
tcpListenerEntry	tcpListenerTable	1	OBJECT-TYPE	current	not-accessible	TcpListenerEntry	{"index":["tcpListenerLocalAddressType",
 "tcpListenerLocalAddress","tcpListenerLocalPort"]}
tcpListenerLocalAddressType	tcpListenerEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
tcpListenerLocalAddress	tcpListenerEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
tcpListenerLocalPort	tcpListenerEntry	3	OBJECT-TYPE	current	not-accessible	InetPortNumber
tcpListenerProcess	tcpListenerEntry	4	OBJECT-TYPE	current	read-only	Unsigned32
tcpConnTable	tcp	13	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
tcpConnEntry	tcpConnTable	1	OBJECT-TYPE	deprecated	not-accessible	TcpConnEntry	{"index":["tcpConnLocalAddress",
 "tcpConnLocalPort","tcpConnRemAddress","tcpConnRemPort"]}
tcpConnState	tcpConnEntry	1	OBJECT-TYPE	deprecated	read-write	INTEGER	{"labels":["closed",1,"listen",2,
 "synSent",3,"synReceived",4,"established",5,"finWait1",6,"finWait2",7,"closeWait",8,"lastAck",9,
 "closing",10,"timeWait",11,"deleteTCB",12]}
tcpConnLocalAddress	tcpConnEntry	2	OBJECT-TYPE	deprecated	read-only	IpAddress
tcpConnLocalPort	tcpConnEntry	3	OBJECT-TYPE	deprecated	read-only	Integer32	{"ranges":[0,65535]}
tcpConnRemAddress	tcpConnEntry	4	OBJECT-TYPE	deprecated	read-only	IpAddress
tcpConnRemPort	tcpConnEntry	5	OBJECT-TYPE	deprecated	read-only	Integer32	{"ranges":[0,65535]}
tcpMIBConformance	tcpMIB	2
tcpMIBCompliances	tcpMIBConformance	1
tcpMIBGroups	tcpMIBConformance	2
tcpMIBCompliance2	tcpMIBCompliances	2	MODULE-COMPLIANCE	current
tcpMIBCompliance	tcpMIBCompliances	1	MODULE-COMPLIANCE	deprecated
tcpGroup	tcpMIBGroups	1	OBJECT-GROUP	deprecated			{"objects":["tcpRtoAlgorithm","tcpRtoMin",
 "tcpRtoMax","tcpMaxConn","tcpActiveOpens","tcpPassiveOpens","tcpAttemptFails","tcpEstabResets",
 "tcpCurrEstab","tcpInSegs","tcpOutSegs","tcpRetransSegs","tcpConnState","tcpConnLocalAddress",
 "tcpConnLocalPort","tcpConnRemAddress","tcpConnRemPort","tcpInErrs","tcpOutRsts"]}
tcpBaseGroup	tcpMIBGroups	2	OBJECT-GROUP	current			{"objects":["tcpRtoAlgorithm","tcpRtoMin",
 "tcpRtoMax","tcpMaxConn","tcpActiveOpens","tcpPassiveOpens","tcpAttemptFails","tcpEstabResets",
 "tcpCurrEstab","tcpInSegs","tcpOutSegs","tcpRetransSegs","tcpInErrs","tcpOutRsts"]}
tcpConnectionGroup	tcpMIBGroups	3	OBJECT-GROUP	current			{"objects":["tcpConnectionState",
 "tcpConnectionProcess"]}
tcpListenerGroup	tcpMIBGroups	4	OBJECT-GROUP	current			{"objects":["tcpListenerProcess"]}
tcpHCGroup	tcpMIBGroups	5	OBJECT-GROUP	current			{"objects":["tcpHCInSegs","tcpHCOutSegs"]}


SNMPv2-SMI	["mib-2"]
INET-ADDRESS-MIB	["InetAddress","InetAddressType","InetPortNumber"]`,
},
{
name: "TOKEN-RING-RMON-MIB",
imports: ["RFC1271-MIB"],
mentions: [],
anonymousCount: 0,
rank: 44,
firstAnonymous: 0,
anchors: [
  {"name":"rmon","from":"RFC1271-MIB","children":[10,0],"oid":".1.3.6.1.2.1.16"},
  {"name":"statistics","from":"RFC1271-MIB","children":[2,1,3,30],"oid":".1.3.6.1.2.1.16.1"},
  {"name":"history","from":"RFC1271-MIB","children":[3,51,4,80],"oid":".1.3.6.1.2.1.16.2"},
],
body: `
tokenRing	^rmon	10
tokenRingMLStatsTable	^statistics	2	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
tokenRingMLStatsEntry	tokenRingMLStatsTable	1	OBJECT-TYPE	mandatory	not-accessible	TokenRingMLStatsEntry	{"index":["tokenRingMLStatsIndex"]}
tokenRingMLStatsIndex	tokenRingMLStatsEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[1,65535]}
tokenRingMLStatsDataSource	tokenRingMLStatsEntry	2	OBJECT-TYPE	mandatory	read-write	OBJECT IDENTIFIER
tokenRingMLStatsDropEvents	tokenRingMLStatsEntry	3	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsMacOctets	tokenRingMLStatsEntry	4	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsMacPkts	tokenRingMLStatsEntry	5	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsRingPurgeEvents	tokenRingMLStatsEntry	6	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsRingPurgePkts	tokenRingMLStatsEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsBeaconEvents	tokenRingMLStatsEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsBeaconTime	tokenRingMLStatsEntry	9	OBJECT-TYPE	mandatory	read-only	TimeInterval
tokenRingMLStatsBeaconPkts	tokenRingMLStatsEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsClaimTokenEvents	tokenRingMLStatsEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsClaimTokenPkts	tokenRingMLStatsEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsNAUNChanges	tokenRingMLStatsEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsLineErrors	tokenRingMLStatsEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsInternalErrors	tokenRingMLStatsEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsBurstErrors	tokenRingMLStatsEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsACErrors	tokenRingMLStatsEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsAbortErrors	tokenRingMLStatsEntry	18	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsLostFrameErrors	tokenRingMLStatsEntry	19	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsCongestionErrors	tokenRingMLStatsEntry	20	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsFrameCopiedErrors	tokenRingMLStatsEntry	21	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsFrequencyErrors	tokenRingMLStatsEntry	22	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsTokenErrors	tokenRingMLStatsEntry	23	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsSoftErrorReports	tokenRingMLStatsEntry	24	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsRingPollEvents	tokenRingMLStatsEntry	25	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLStatsOwner	tokenRingMLStatsEntry	26	OBJECT-TYPE	mandatory	read-write	OwnerString
tokenRingMLStatsStatus	tokenRingMLStatsEntry	27	OBJECT-TYPE	mandatory	read-write	EntryStatus
tokenRingPStatsTable	^statistics	3	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
tokenRingPStatsEntry	tokenRingPStatsTable	1	OBJECT-TYPE	mandatory	not-accessible	TokenRingPStatsEntry	{"index":["tokenRingPStatsIndex"]}
tokenRingPStatsIndex	tokenRingPStatsEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[1,65535]}
tokenRingPStatsDataSource	tokenRingPStatsEntry	2	OBJECT-TYPE	mandatory	read-write	OBJECT IDENTIFIER
tokenRingPStatsDropEvents	tokenRingPStatsEntry	3	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataOctets	tokenRingPStatsEntry	4	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts	tokenRingPStatsEntry	5	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataBroadcastPkts	tokenRingPStatsEntry	6	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataMulticastPkts	tokenRingPStatsEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts18to63Octets	tokenRingPStatsEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts64to127Octets	tokenRingPStatsEntry	9	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts128to255Octets	tokenRingPStatsEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts256to511Octets	tokenRingPStatsEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts512to1023Octets	tokenRingPStatsEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts1024to2047Octets	tokenRingPStatsEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts2048to4095Octets	tokenRingPStatsEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts4096to8191Octets	tokenRingPStatsEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPkts8192to18000Octets	tokenRingPStatsEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsDataPktsGreaterThan18000Octets	tokenRingPStatsEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPStatsOwner	tokenRingPStatsEntry	18	OBJECT-TYPE	mandatory	read-write	OwnerString
tokenRingPStatsStatus	tokenRingPStatsEntry	19	OBJECT-TYPE	mandatory	read-write	EntryStatus
tokenRingMLHistoryTable	^history	3	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
tokenRingMLHistoryEntry	tokenRingMLHistoryTable	1	OBJECT-TYPE	mandatory	not-accessible	TokenRingMLHistoryEntry	{"index":["tokenRingMLHistoryIndex",
 "tokenRingMLHistorySampleIndex"]}
tokenRingMLHistoryIndex	tokenRingMLHistoryEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[1,65535]}
tokenRingMLHistorySampleIndex	tokenRingMLHistoryEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER
tokenRingMLHistoryIntervalStart	tokenRingMLHistoryEntry	3	OBJECT-TYPE	mandatory	read-only	TimeTicks
tokenRingMLHistoryDropEvents	tokenRingMLHistoryEntry	4	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryMacOctets	tokenRingMLHistoryEntry	5	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryMacPkts	tokenRingMLHistoryEntry	6	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryRingPurgeEvents	tokenRingMLHistoryEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryRingPurgePkts	tokenRingMLHistoryEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryBeaconEvents	tokenRingMLHistoryEntry	9	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryBeaconTime	tokenRingMLHistoryEntry	10	OBJECT-TYPE	mandatory	read-only	TimeInterval
tokenRingMLHistoryBeaconPkts	tokenRingMLHistoryEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryClaimTokenEvents	tokenRingMLHistoryEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryClaimTokenPkts	tokenRingMLHistoryEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryNAUNChanges	tokenRingMLHistoryEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryLineErrors	tokenRingMLHistoryEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryInternalErrors	tokenRingMLHistoryEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryBurstErrors	tokenRingMLHistoryEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryACErrors	tokenRingMLHistoryEntry	18	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryAbortErrors	tokenRingMLHistoryEntry	19	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryLostFrameErrors	tokenRingMLHistoryEntry	20	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryCongestionErrors	tokenRingMLHistoryEntry	21	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryFrameCopiedErrors	tokenRingMLHistoryEntry	22	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryFrequencyErrors	tokenRingMLHistoryEntry	23	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryTokenErrors	tokenRingMLHistoryEntry	24	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistorySoftErrorReports	tokenRingMLHistoryEntry	25	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryRingPollEvents	tokenRingMLHistoryEntry	26	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingMLHistoryActiveStations	tokenRingMLHistoryEntry	27	OBJECT-TYPE	mandatory	read-only	INTEGER
tokenRingPHistoryTable	^history	4	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
tokenRingPHistoryEntry	tokenRingPHistoryTable	1	OBJECT-TYPE	mandatory	not-accessible	TokenRingPHistoryEntry	{"index":["tokenRingPHistoryIndex",
 "tokenRingPHistorySampleIndex"]}
tokenRingPHistoryIndex	tokenRingPHistoryEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[1,65535]}
tokenRingPHistorySampleIndex	tokenRingPHistoryEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER
tokenRingPHistoryIntervalStart	tokenRingPHistoryEntry	3	OBJECT-TYPE	mandatory	read-only	TimeTicks
tokenRingPHistoryDropEvents	tokenRingPHistoryEntry	4	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataOctets	tokenRingPHistoryEntry	5	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts	tokenRingPHistoryEntry	6	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataBroadcastPkts	tokenRingPHistoryEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataMulticastPkts	tokenRingPHistoryEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts18to63Octets	tokenRingPHistoryEntry	9	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts64to127Octets	tokenRingPHistoryEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts128to255Octets	tokenRingPHistoryEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts256to511Octets	tokenRingPHistoryEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts512to1023Octets	tokenRingPHistoryEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts1024to2047Octets	tokenRingPHistoryEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts2048to4095Octets	tokenRingPHistoryEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts4096to8191Octets	tokenRingPHistoryEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPkts8192to18000Octets	tokenRingPHistoryEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
tokenRingPHistoryDataPktsGreaterThan18000Octets	tokenRingPHistoryEntry	18	OBJECT-TYPE	mandatory	read-only	Counter
ringStationControlTable	tokenRing	1	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ringStationControlEntry	ringStationControlTable	1	OBJECT-TYPE	mandatory	not-accessible	RingStationControlEntry	{"index":["ringStationControlIfIndex"]}
ringStationControlIfIndex	ringStationControlEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER	{"ranges":[1,65535]}
ringStationControlTableSize	ringStationControlEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationControlActiveStations	ringStationControlEntry	3	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationControlRingState	ringStationControlEntry	4	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["normalOperation",1,
 "ringPurgeState",2,"claimTokenState",3,"beaconFrameStreamingState",4,"beaconBitStreamingState",5,
 "beaconRingSignalLossState",6,"beaconSetRecoveryModeState",7]}
ringStationControlBeaconSender	ringStationControlEntry	5	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationControlBeaconNAUN	ringStationControlEntry	6	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationControlActiveMonitor	ringStationControlEntry	7	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationControlOrderChanges	ringStationControlEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
ringStationControlOwner	ringStationControlEntry	9	OBJECT-TYPE	mandatory	read-write	OwnerString
ringStationControlStatus	ringStationControlEntry	10	OBJECT-TYPE	mandatory	read-write	EntryStatus
ringStationTable	tokenRing	2	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ringStationEntry	ringStationTable	1	OBJECT-TYPE	mandatory	not-accessible	RingStationEntry	{"index":["ringStationIfIndex",
 "ringStationMacAddress"]}
ringStationIfIndex	ringStationEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationMacAddress	ringStationEntry	2	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationLastNAUN	ringStationEntry	3	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationStationStatus	ringStationEntry	4	OBJECT-TYPE	mandatory	read-only	INTEGER	{"labels":["active",1,
 "inactive",2,"forcedRemoval",3]}
ringStationLastEnterTime	ringStationEntry	5	OBJECT-TYPE	mandatory	read-only	TimeTicks
ringStationLastExitTime	ringStationEntry	6	OBJECT-TYPE	mandatory	read-only	TimeTicks
ringStationDuplicateAddresses	ringStationEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
ringStationInLineErrors	ringStationEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
ringStationOutLineErrors	ringStationEntry	9	OBJECT-TYPE	mandatory	read-only	Counter
ringStationInternalErrors	ringStationEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
ringStationInBurstErrors	ringStationEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
ringStationOutBurstErrors	ringStationEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
ringStationACErrors	ringStationEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
ringStationAbortErrors	ringStationEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
ringStationLostFrameErrors	ringStationEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
ringStationCongestionErrors	ringStationEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
ringStationFrameCopiedErrors	ringStationEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
ringStationFrequencyErrors	ringStationEntry	18	OBJECT-TYPE	mandatory	read-only	Counter
ringStationTokenErrors	ringStationEntry	19	OBJECT-TYPE	mandatory	read-only	Counter
ringStationInBeaconErrors	ringStationEntry	20	OBJECT-TYPE	mandatory	read-only	Counter
ringStationOutBeaconErrors	ringStationEntry	21	OBJECT-TYPE	mandatory	read-only	Counter
ringStationInsertions	ringStationEntry	22	OBJECT-TYPE	mandatory	read-only	Counter
ringStationOrderTable	tokenRing	3	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ringStationOrderEntry	ringStationOrderTable	1	OBJECT-TYPE	mandatory	not-accessible	RingStationOrderEntry	{"index":["ringStationOrderIfIndex",
 "ringStationOrderOrderIndex"]}
ringStationOrderIfIndex	ringStationOrderEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationOrderOrderIndex	ringStationOrderEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationOrderMacAddress	ringStationOrderEntry	3	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationConfigControlTable	tokenRing	4	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ringStationConfigControlEntry	ringStationConfigControlTable	1	OBJECT-TYPE	mandatory	not-accessible	RingStationConfigControlEntry	{"index":["ringStationConfigControlIfIndex",
 "ringStationConfigControlMacAddress"]}
ringStationConfigControlIfIndex	ringStationConfigControlEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationConfigControlMacAddress	ringStationConfigControlEntry	2	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationConfigControlRemove	ringStationConfigControlEntry	3	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["stable",1,
 "removing",2]}
ringStationConfigControlUpdateStats	ringStationConfigControlEntry	4	OBJECT-TYPE	mandatory	read-write	INTEGER	{"labels":["stable",1,
 "updating",2]}
ringStationConfigTable	tokenRing	5	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
ringStationConfigEntry	ringStationConfigTable	1	OBJECT-TYPE	mandatory	not-accessible	RingStationConfigEntry	{"index":["ringStationConfigIfIndex",
 "ringStationConfigMacAddress"]}
ringStationConfigIfIndex	ringStationConfigEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
ringStationConfigMacAddress	ringStationConfigEntry	2	OBJECT-TYPE	mandatory	read-only	MacAddress
ringStationConfigUpdateTime	ringStationConfigEntry	3	OBJECT-TYPE	mandatory	read-only	TimeTicks
ringStationConfigLocation	ringStationConfigEntry	4	OBJECT-TYPE	mandatory	read-only	OCTET STRING	{"ranges":[4,4]}
ringStationConfigMicrocode	ringStationConfigEntry	5	OBJECT-TYPE	mandatory	read-only	OCTET STRING	{"ranges":[10,10]}
ringStationConfigGroupAddress	ringStationConfigEntry	6	OBJECT-TYPE	mandatory	read-only	OCTET STRING	{"ranges":[4,4]}
ringStationConfigFunctionalAddress	ringStationConfigEntry	7	OBJECT-TYPE	mandatory	read-only	OCTET STRING	{"ranges":[4,4]}
sourceRoutingStatsTable	tokenRing	6	OBJECT-TYPE	mandatory	not-accessible	SEQUENCE OF
sourceRoutingStatsEntry	sourceRoutingStatsTable	1	OBJECT-TYPE	mandatory	not-accessible	SourceRoutingStatsEntry	{"index":["sourceRoutingStatsIfIndex"]}
sourceRoutingStatsIfIndex	sourceRoutingStatsEntry	1	OBJECT-TYPE	mandatory	read-only	INTEGER
sourceRoutingStatsRingNumber	sourceRoutingStatsEntry	2	OBJECT-TYPE	mandatory	read-only	INTEGER
sourceRoutingStatsInFrames	sourceRoutingStatsEntry	3	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsOutFrames	sourceRoutingStatsEntry	4	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsThroughFrames	sourceRoutingStatsEntry	5	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsAllRoutesBroadcastFrames	sourceRoutingStatsEntry	6	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsSingleRouteBroadcastFrames	sourceRoutingStatsEntry	7	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsInOctets	sourceRoutingStatsEntry	8	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsOutOctets	sourceRoutingStatsEntry	9	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsThroughOctets	sourceRoutingStatsEntry	10	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsAllRoutesBroadcastOctets	sourceRoutingStatsEntry	11	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsSingleRoutesBroadcastOctets	sourceRoutingStatsEntry	12	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsLocalLLCFrames	sourceRoutingStatsEntry	13	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats1HopFrames	sourceRoutingStatsEntry	14	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats2HopsFrames	sourceRoutingStatsEntry	15	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats3HopsFrames	sourceRoutingStatsEntry	16	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats4HopsFrames	sourceRoutingStatsEntry	17	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats5HopsFrames	sourceRoutingStatsEntry	18	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats6HopsFrames	sourceRoutingStatsEntry	19	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats7HopsFrames	sourceRoutingStatsEntry	20	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStats8HopsFrames	sourceRoutingStatsEntry	21	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsMoreThan8HopsFrames	sourceRoutingStatsEntry	22	OBJECT-TYPE	mandatory	read-only	Counter
sourceRoutingStatsOwner	sourceRoutingStatsEntry	23	OBJECT-TYPE	mandatory	read-write	OwnerString
sourceRoutingStatsStatus	sourceRoutingStatsEntry	24	OBJECT-TYPE	mandatory	read-write	EntryStatus

MacAddress	0	OCTET STRING	{"ranges":[6,6]}
TimeInterval	0	INTEGER

RFC1271-MIB	["OwnerString","EntryStatus","rmon","statistics","history"]`,
},
{
name: "TRANSPORT-ADDRESS-MIB",
revision: "2002-11-01T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 88,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[100,0],"oid":".1.3.6.1.2.1"},
],
body: `
transportAddressMIB	^mib-2	100	MODULE-IDENTITY
transportDomains	transportAddressMIB	1
transportDomainUdpIpv4	transportDomains	1	OBJECT-IDENTITY	current
transportDomainUdpIpv6	transportDomains	2	OBJECT-IDENTITY	current
transportDomainUdpIpv4z	transportDomains	3	OBJECT-IDENTITY	current
transportDomainUdpIpv6z	transportDomains	4	OBJECT-IDENTITY	current
transportDomainTcpIpv4	transportDomains	5	OBJECT-IDENTITY	current
transportDomainTcpIpv6	transportDomains	6	OBJECT-IDENTITY	current
transportDomainTcpIpv4z	transportDomains	7	OBJECT-IDENTITY	current
transportDomainTcpIpv6z	transportDomains	8	OBJECT-IDENTITY	current
transportDomainSctpIpv4	transportDomains	9	OBJECT-IDENTITY	current
transportDomainSctpIpv6	transportDomains	10	OBJECT-IDENTITY	current
transportDomainSctpIpv4z	transportDomains	11	OBJECT-IDENTITY	current
transportDomainSctpIpv6z	transportDomains	12	OBJECT-IDENTITY	current
transportDomainLocal	transportDomains	13	OBJECT-IDENTITY	current
transportDomainUdpDns	transportDomains	14	OBJECT-IDENTITY	current
transportDomainTcpDns	transportDomains	15	OBJECT-IDENTITY	current
transportDomainSctpDns	transportDomains	16	OBJECT-IDENTITY	current

TransportDomain	18	OBJECT IDENTIFIER
TransportAddressType	18	INTEGER	{"labels":["unknown",0,"udpIpv4",1,"udpIpv6",2,"udpIpv4z",3,
 "udpIpv6z",4,"tcpIpv4",5,"tcpIpv6",6,"tcpIpv4z",7,"tcpIpv6z",8,"sctpIpv4",9,"sctpIpv6",10,
 "sctpIpv4z",11,"sctpIpv6z",12,"local",13,"udpDns",14,"tcpDns",15,"sctpDns",16]}
TransportAddress	18	OCTET STRING	{"ranges":[0,255]}
TransportAddressIPv4	18	OCTET STRING	{"ranges":[6,6],"hint":"1d.1d.1d.1d:2d"}
TransportAddressIPv6	18	OCTET STRING	{"ranges":[18,18],"hint":"0a[2x:2x:2x:2x:2x:2x:2x:2x]0a:2d"}
TransportAddressIPv4z	18	OCTET STRING	{"ranges":[10,10],"hint":"1d.1d.1d.1d%4d:2d"}
TransportAddressIPv6z	18	OCTET STRING	{"ranges":[22,22],"hint":"0a[2x:2x:2x:2x:2x:2x:2x:2x%4d]0a:2d"}
TransportAddressLocal	18	OCTET STRING	{"ranges":[1,255],"hint":"1a"}
TransportAddressDns	18	OCTET STRING	{"ranges":[1,255],"hint":"1a"}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "TUNNEL-MIB",
revision: "2005-05-16T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","INET-ADDRESS-MIB","IPV6-FLOW-LABEL-MIB","IF-MIB","IANAifType-MIB"],
mentions: [],
anonymousCount: 0,
rank: 89,
firstAnonymous: 0,
anchors: [
  {"name":"transmission","from":"SNMPv2-SMI","children":[131,0],"oid":".1.3.6.1.2.1.10"},
],
body: `
tunnelMIB	^transmission	131	MODULE-IDENTITY
tunnelMIBObjects	tunnelMIB	1
tunnel	tunnelMIBObjects	1
tunnelIfTable	tunnel	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
tunnelIfEntry	tunnelIfTable	1	OBJECT-TYPE	current	not-accessible	TunnelIfEntry	{"index":["ifIndex"]}
tunnelIfLocalAddress	tunnelIfEntry	1	OBJECT-TYPE	deprecated	read-only	IpAddress
tunnelIfRemoteAddress	tunnelIfEntry	2	OBJECT-TYPE	deprecated	read-only	IpAddress
tunnelIfEncapsMethod	tunnelIfEntry	3	OBJECT-TYPE	current	read-only	IANAtunnelType
tunnelIfHopLimit	tunnelIfEntry	4	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,0,1,255]}
tunnelIfSecurity	tunnelIfEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["none",1,"ipsec",2,
 "other",3]}
tunnelIfTOS	tunnelIfEntry	6	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-2,63]}
tunnelIfFlowLabel	tunnelIfEntry	7	OBJECT-TYPE	current	read-write	IPv6FlowLabelOrAny
tunnelIfAddressType	tunnelIfEntry	8	OBJECT-TYPE	current	read-write	InetAddressType
tunnelIfLocalInetAddress	tunnelIfEntry	9	OBJECT-TYPE	current	read-write	InetAddress
tunnelIfRemoteInetAddress	tunnelIfEntry	10	OBJECT-TYPE	current	read-write	InetAddress
tunnelIfEncapsLimit	tunnelIfEntry	11	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[-1,-1,0,255]}
tunnelConfigTable	tunnel	2	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
tunnelConfigEntry	tunnelConfigTable	1	OBJECT-TYPE	deprecated	not-accessible	TunnelConfigEntry	{"index":["tunnelConfigLocalAddress",
 "tunnelConfigRemoteAddress","tunnelConfigEncapsMethod","tunnelConfigID"]}
tunnelConfigLocalAddress	tunnelConfigEntry	1	OBJECT-TYPE	deprecated	not-accessible	IpAddress
tunnelConfigRemoteAddress	tunnelConfigEntry	2	OBJECT-TYPE	deprecated	not-accessible	IpAddress
tunnelConfigEncapsMethod	tunnelConfigEntry	3	OBJECT-TYPE	deprecated	not-accessible	IANAtunnelType
tunnelConfigID	tunnelConfigEntry	4	OBJECT-TYPE	deprecated	not-accessible	Integer32	{"ranges":[1,2147483647]}
tunnelConfigIfIndex	tunnelConfigEntry	5	OBJECT-TYPE	deprecated	read-only	InterfaceIndexOrZero
tunnelConfigStatus	tunnelConfigEntry	6	OBJECT-TYPE	deprecated	read-create	RowStatus
tunnelInetConfigTable	tunnel	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
tunnelInetConfigEntry	tunnelInetConfigTable	1	OBJECT-TYPE	current	not-accessible	TunnelInetConfigEntry	{"index":["tunnelInetConfigAddressType",
 "tunnelInetConfigLocalAddress","tunnelInetConfigRemoteAddress","tunnelInetConfigEncapsMethod",
 "tunnelInetConfigID"]}
tunnelInetConfigAddressType	tunnelInetConfigEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
tunnelInetConfigLocalAddress	tunnelInetConfigEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
tunnelInetConfigRemoteAddress	tunnelInetConfigEntry	3	OBJECT-TYPE	current	not-accessible	InetAddress
tunnelInetConfigEncapsMethod	tunnelInetConfigEntry	4	OBJECT-TYPE	current	not-accessible	IANAtunnelType
tunnelInetConfigID	tunnelInetConfigEntry	5	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,2147483647]}
tunnelInetConfigIfIndex	tunnelInetConfigEntry	6	OBJECT-TYPE	current	read-only	InterfaceIndexOrZero
tunnelInetConfigStatus	tunnelInetConfigEntry	7	OBJECT-TYPE	current	read-create	RowStatus
tunnelInetConfigStorageType	tunnelInetConfigEntry	8	OBJECT-TYPE	current	read-create	StorageType
tunnelMIBConformance	tunnelMIB	2
tunnelMIBCompliances	tunnelMIBConformance	1
tunnelMIBGroups	tunnelMIBConformance	2
tunnelMIBCompliance	tunnelMIBCompliances	1	MODULE-COMPLIANCE	deprecated
tunnelMIBInetFullCompliance	tunnelMIBCompliances	2	MODULE-COMPLIANCE	current
tunnelMIBInetReadOnlyCompliance	tunnelMIBCompliances	3	MODULE-COMPLIANCE	current
tunnelMIBBasicGroup	tunnelMIBGroups	1	OBJECT-GROUP	deprecated			{"objects":["tunnelIfLocalAddress",
 "tunnelIfRemoteAddress","tunnelIfEncapsMethod","tunnelIfHopLimit","tunnelIfTOS","tunnelIfSecurity",
 "tunnelConfigIfIndex","tunnelConfigStatus"]}
tunnelMIBInetGroup	tunnelMIBGroups	2	OBJECT-GROUP	current			{"objects":["tunnelIfAddressType",
 "tunnelIfLocalInetAddress","tunnelIfRemoteInetAddress","tunnelIfEncapsMethod","tunnelIfEncapsLimit",
 "tunnelIfHopLimit","tunnelIfTOS","tunnelIfFlowLabel","tunnelIfSecurity","tunnelInetConfigIfIndex",
 "tunnelInetConfigStatus","tunnelInetConfigStorageType"]}


SNMPv2-SMI	["transmission"]
SNMPv2-TC	["RowStatus","StorageType"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress"]
IPV6-FLOW-LABEL-MIB	["IPv6FlowLabelOrAny"]
IF-MIB	["ifIndex","InterfaceIndexOrZero"]
IANAifType-MIB	["IANAtunnelType"]`,
},
{
name: "UCD-DEMO-MIB",
revision: "1999-12-09T00:00Z",
imports: ["UCD-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 90,
firstAnonymous: 0,
anchors: [
  {"name":"ucdavis","from":"UCD-SNMP-MIB","children":[14,0],"oid":".1.3.6.1.4.1.2021"},
],
body: `
ucdDemoMIB	^ucdavis	14	MODULE-IDENTITY
ucdDemoMIBObjects	ucdDemoMIB	1
ucdDemoPublic	ucdDemoMIBObjects	1
ucdDemoResetKeys	ucdDemoPublic	1	OBJECT-TYPE	current	read-write	Integer32	{"ranges":[0,2147483647]}
ucdDemoPublicString	ucdDemoPublic	2	OBJECT-TYPE	current	read-write	OCTET STRING	{"ranges":[0,1024]}
ucdDemoUserList	ucdDemoPublic	3	OBJECT-TYPE	current	read-only	OCTET STRING
ucdDemoPassphrase	ucdDemoPublic	4	OBJECT-TYPE	current	read-only	OCTET STRING


UCD-SNMP-MIB	["ucdavis"]`,
},
{
name: "UCD-DISKIO-MIB",
revision: "2016-04-04T00:00Z",
imports: ["SNMPv2-TC","UCD-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 91,
firstAnonymous: 0,
anchors: [
  {"name":"ucdExperimental","from":"UCD-SNMP-MIB","children":[15,0],"oid":".1.3.6.1.4.1.2021.13"},
],
body: `
ucdDiskIOMIB	^ucdExperimental	15	MODULE-IDENTITY
diskIOTable	ucdDiskIOMIB	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
diskIOEntry	diskIOTable	1	OBJECT-TYPE	current	not-accessible	DiskIOEntry	{"index":["diskIOIndex"]}
diskIOIndex	diskIOEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
diskIODevice	diskIOEntry	2	OBJECT-TYPE	current	read-only	DisplayString
diskIONRead	diskIOEntry	3	OBJECT-TYPE	current	read-only	Counter32
diskIONWritten	diskIOEntry	4	OBJECT-TYPE	current	read-only	Counter32
diskIOReads	diskIOEntry	5	OBJECT-TYPE	current	read-only	Counter32
diskIOWrites	diskIOEntry	6	OBJECT-TYPE	current	read-only	Counter32
diskIOLA1	diskIOEntry	9	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,100]}
diskIOLA5	diskIOEntry	10	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,100]}
diskIOLA15	diskIOEntry	11	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,100]}
diskIONReadX	diskIOEntry	12	OBJECT-TYPE	current	read-only	Counter64
diskIONWrittenX	diskIOEntry	13	OBJECT-TYPE	current	read-only	Counter64
diskIOBusyTime	diskIOEntry	14	OBJECT-TYPE	current	read-only	Counter64


SNMPv2-TC	["DisplayString"]
UCD-SNMP-MIB	["ucdExperimental"]`,
},
{
name: "UCD-DLMOD-MIB",
revision: "2000-01-26T00:00Z",
imports: ["SNMPv2-TC","UCD-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 92,
firstAnonymous: 0,
anchors: [
  {"name":"ucdExperimental","from":"UCD-SNMP-MIB","children":[14,0],"oid":".1.3.6.1.4.1.2021.13"},
],
body: `
ucdDlmodMIB	^ucdExperimental	14	MODULE-IDENTITY
dlmodNextIndex	ucdDlmodMIB	1	OBJECT-TYPE	current	read-only	Integer32
dlmodTable	ucdDlmodMIB	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dlmodEntry	dlmodTable	1	OBJECT-TYPE	current	not-accessible	DlmodEntry	{"index":["dlmodIndex"]}
dlmodIndex	dlmodEntry	1	OBJECT-TYPE	current	not-accessible	Integer32	{"ranges":[1,65535]}
dlmodName	dlmodEntry	2	OBJECT-TYPE	current	read-write	DisplayString
dlmodPath	dlmodEntry	3	OBJECT-TYPE	current	read-write	DisplayString
dlmodError	dlmodEntry	4	OBJECT-TYPE	current	read-only	DisplayString
dlmodStatus	dlmodEntry	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["loaded",1,"unloaded",2,
 "error",3,"load",4,"unload",5,"create",6,"delete",7]}


SNMPv2-TC	["DisplayString"]
UCD-SNMP-MIB	["ucdExperimental"]`,
},
{
name: "UCD-IPFILTER-MIB",
revision: "2000-01-26T00:00Z",
imports: ["UCD-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 93,
firstAnonymous: 0,
anchors: [
  {"name":"ucdExperimental","from":"UCD-SNMP-MIB","children":[2,0],"oid":".1.3.6.1.4.1.2021.13"},
],
body: `
ucdIpFilter	^ucdExperimental	2	MODULE-IDENTITY
ipfInTable	ucdIpFilter	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipfInEntry	ipfInTable	1	OBJECT-TYPE	current	not-accessible	IpfInEntry	{"index":["ipfInIndex"]}
ipfInIndex	ipfInEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
ipfInRule	ipfInEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
ipfInHits	ipfInEntry	3	OBJECT-TYPE	current	read-only	Counter32
ipfOutTable	ucdIpFilter	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipfOutEntry	ipfOutTable	1	OBJECT-TYPE	current	not-accessible	IpfOutEntry	{"index":["ipfOutIndex"]}
ipfOutIndex	ipfOutEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
ipfOutRule	ipfOutEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
ipfOutHits	ipfOutEntry	3	OBJECT-TYPE	current	read-only	Counter32
ipfAccInTable	ucdIpFilter	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipfAccInEntry	ipfAccInTable	1	OBJECT-TYPE	current	not-accessible	IpfAccInEntry	{"index":["ipfAccInIndex"]}
ipfAccInIndex	ipfAccInEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
ipfAccInRule	ipfAccInEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
ipfAccInHits	ipfAccInEntry	3	OBJECT-TYPE	current	read-only	Counter32
ipfAccInBytes	ipfAccInEntry	4	OBJECT-TYPE	current	read-only	Counter32
ipfAccOutTable	ucdIpFilter	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipfAccOutEntry	ipfAccOutTable	1	OBJECT-TYPE	current	not-accessible	IpfAccOutEntry	{"index":["ipfAccOutIndex"]}
ipfAccOutIndex	ipfAccOutEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
ipfAccOutRule	ipfAccOutEntry	2	OBJECT-TYPE	current	read-only	OCTET STRING
ipfAccOutHits	ipfAccOutEntry	3	OBJECT-TYPE	current	read-only	Counter32
ipfAccOutBytes	ipfAccOutEntry	4	OBJECT-TYPE	current	read-only	Counter32


UCD-SNMP-MIB	["ucdExperimental"]`,
},
{
name: "UCD-IPFWACC-MIB",
revision: "1999-12-16T00:00Z",
imports: ["SNMPv2-TC","UCD-SNMP-MIB"],
mentions: [],
anonymousCount: 0,
rank: 94,
firstAnonymous: 0,
anchors: [
  {"name":"ucdExperimental","from":"UCD-SNMP-MIB","children":[1,0],"oid":".1.3.6.1.4.1.2021.13"},
],
body: `
ucdIpFwAccMIB	^ucdExperimental	1	MODULE-IDENTITY
ipFwAccTable	ucdIpFwAccMIB	1	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
ipFwAccEntry	ipFwAccTable	1	OBJECT-TYPE	current	not-accessible	IpFwAccEntry	{"index":["ipFwAccIndex"]}
ipFwAccIndex	ipFwAccEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
ipFwAccSrcAddr	ipFwAccEntry	2	OBJECT-TYPE	current	read-only	IpAddress
ipFwAccSrcNetMask	ipFwAccEntry	3	OBJECT-TYPE	current	read-only	IpAddress
ipFwAccDstAddr	ipFwAccEntry	4	OBJECT-TYPE	current	read-only	IpAddress
ipFwAccDstNetMask	ipFwAccEntry	5	OBJECT-TYPE	current	read-only	IpAddress
ipFwAccViaName	ipFwAccEntry	6	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[1,64]}
ipFwAccViaAddr	ipFwAccEntry	7	OBJECT-TYPE	current	read-only	IpAddress
ipFwAccProto	ipFwAccEntry	8	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,"all",2,"tcp",3,
 "udp",4,"icmp",5]}
ipFwAccBidir	ipFwAccEntry	9	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unidirectional",1,
 "bidirectional",2]}
ipFwAccDir	ipFwAccEntry	10	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["both",1,"in",2,"out",3]}
ipFwAccBytes	ipFwAccEntry	11	OBJECT-TYPE	current	read-only	Counter32
ipFwAccPackets	ipFwAccEntry	12	OBJECT-TYPE	current	read-only	Counter32
ipFwAccNrSrcPorts	ipFwAccEntry	13	OBJECT-TYPE	current	read-only	Integer32
ipFwAccNrDstPorts	ipFwAccEntry	14	OBJECT-TYPE	current	read-only	Integer32
ipFwAccSrcIsRange	ipFwAccEntry	15	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["srchasrange",1,
 "srchasnorange",2]}
ipFwAccDstIsRange	ipFwAccEntry	16	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["dsthasrange",1,
 "dsthasnorange",2]}
ipFwAccPort1	ipFwAccEntry	17	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort2	ipFwAccEntry	18	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort3	ipFwAccEntry	19	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort4	ipFwAccEntry	20	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort5	ipFwAccEntry	21	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort6	ipFwAccEntry	22	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort7	ipFwAccEntry	23	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort8	ipFwAccEntry	24	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort9	ipFwAccEntry	25	OBJECT-TYPE	current	read-only	Integer32
ipFwAccPort10	ipFwAccEntry	26	OBJECT-TYPE	current	read-only	Integer32


SNMPv2-TC	["DisplayString"]
UCD-SNMP-MIB	["ucdExperimental"]`,
},
{
name: "UCD-SNMP-MIB",
revision: "2016-06-10T00:00Z",
imports: ["SNMPv2-SMI","HCNUM-TC","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 47,
firstAnonymous: 0,
anchors: [
  {"name":"enterprises","from":"SNMPv2-SMI","children":[2021,0],"oid":".1.3.6.1.4.1"},
],
body: `
ucdavis	^enterprises	2021	MODULE-IDENTITY
ucdInternal	ucdavis	12
ucdExperimental	ucdavis	13
ucdSnmpAgent	ucdavis	250
hpux9	ucdSnmpAgent	1
sunos4	ucdSnmpAgent	2
solaris	ucdSnmpAgent	3
osf	ucdSnmpAgent	4
ultrix	ucdSnmpAgent	5
hpux10	ucdSnmpAgent	6
netbsd1	ucdSnmpAgent	7
freebsd	ucdSnmpAgent	8
irix	ucdSnmpAgent	9
linux	ucdSnmpAgent	10
bsdi	ucdSnmpAgent	11
openbsd	ucdSnmpAgent	12
win32	ucdSnmpAgent	13
hpux11	ucdSnmpAgent	14
aix	ucdSnmpAgent	15
macosx	ucdSnmpAgent	16
dragonfly	ucdSnmpAgent	17
unknown	ucdSnmpAgent	255
prTable	ucdavis	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
prEntry	prTable	1	OBJECT-TYPE	current	not-accessible	PrEntry	{"index":["prIndex"]}
prIndex	prEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
prNames	prEntry	2	OBJECT-TYPE	current	read-only	DisplayString
prMin	prEntry	3	OBJECT-TYPE	current	read-only	Integer32
prMax	prEntry	4	OBJECT-TYPE	current	read-only	Integer32
prCount	prEntry	5	OBJECT-TYPE	current	read-only	Integer32
prErrorFlag	prEntry	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
prErrMessage	prEntry	101	OBJECT-TYPE	current	read-only	DisplayString
prErrFix	prEntry	102	OBJECT-TYPE	current	read-write	UCDErrorFix
prErrFixCmd	prEntry	103	OBJECT-TYPE	current	read-only	DisplayString
extTable	ucdavis	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
extEntry	extTable	1	OBJECT-TYPE	current	not-accessible	ExtEntry	{"index":["extIndex"]}
extIndex	extEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
extNames	extEntry	2	OBJECT-TYPE	current	read-only	DisplayString
extCommand	extEntry	3	OBJECT-TYPE	current	read-only	DisplayString
extResult	extEntry	100	OBJECT-TYPE	current	read-only	Integer32
extOutput	extEntry	101	OBJECT-TYPE	current	read-only	DisplayString
extErrFix	extEntry	102	OBJECT-TYPE	current	read-write	UCDErrorFix
extErrFixCmd	extEntry	103	OBJECT-TYPE	current	read-only	DisplayString
memory	ucdavis	4
memIndex	memory	1	OBJECT-TYPE	current	read-only	Integer32
memErrorName	memory	2	OBJECT-TYPE	current	read-only	DisplayString
memTotalSwap	memory	3	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memAvailSwap	memory	4	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memTotalReal	memory	5	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memAvailReal	memory	6	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memTotalSwapTXT	memory	7	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memAvailSwapTXT	memory	8	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"kB"}
memTotalRealTXT	memory	9	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memAvailRealTXT	memory	10	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"kB"}
memTotalFree	memory	11	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memMinimumSwap	memory	12	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memShared	memory	13	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memBuffer	memory	14	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memCached	memory	15	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memUsedSwapTXT	memory	16	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memUsedRealTXT	memory	17	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
memTotalSwapX	memory	18	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memAvailSwapX	memory	19	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memTotalRealX	memory	20	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memAvailRealX	memory	21	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memTotalFreeX	memory	22	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memMinimumSwapX	memory	23	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memSharedX	memory	24	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memBufferX	memory	25	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memCachedX	memory	26	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memSysAvail	memory	27	OBJECT-TYPE	current	read-only	CounterBasedGauge64	{"units":"kB"}
memSwapError	memory	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
memSwapErrorMsg	memory	101	OBJECT-TYPE	current	read-only	DisplayString
dskTable	ucdavis	9	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
dskEntry	dskTable	1	OBJECT-TYPE	current	not-accessible	DskEntry	{"index":["dskIndex"]}
dskIndex	dskEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,65535]}
dskPath	dskEntry	2	OBJECT-TYPE	current	read-only	DisplayString
dskDevice	dskEntry	3	OBJECT-TYPE	current	read-only	DisplayString
dskMinimum	dskEntry	4	OBJECT-TYPE	current	read-only	Integer32
dskMinPercent	dskEntry	5	OBJECT-TYPE	current	read-only	Integer32
dskTotal	dskEntry	6	OBJECT-TYPE	current	read-only	Integer32
dskAvail	dskEntry	7	OBJECT-TYPE	current	read-only	Integer32
dskUsed	dskEntry	8	OBJECT-TYPE	current	read-only	Integer32
dskPercent	dskEntry	9	OBJECT-TYPE	current	read-only	Integer32
dskPercentNode	dskEntry	10	OBJECT-TYPE	current	read-only	Integer32
dskTotalLow	dskEntry	11	OBJECT-TYPE	current	read-only	Unsigned32
dskTotalHigh	dskEntry	12	OBJECT-TYPE	current	read-only	Unsigned32
dskAvailLow	dskEntry	13	OBJECT-TYPE	current	read-only	Unsigned32
dskAvailHigh	dskEntry	14	OBJECT-TYPE	current	read-only	Unsigned32
dskUsedLow	dskEntry	15	OBJECT-TYPE	current	read-only	Unsigned32
dskUsedHigh	dskEntry	16	OBJECT-TYPE	current	read-only	Unsigned32
dskErrorFlag	dskEntry	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
dskErrorMsg	dskEntry	101	OBJECT-TYPE	current	read-only	DisplayString
laTable	ucdavis	10	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
laEntry	laTable	1	OBJECT-TYPE	current	not-accessible	LaEntry	{"index":["laIndex"]}
laIndex	laEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,3]}
laNames	laEntry	2	OBJECT-TYPE	current	read-only	DisplayString
laLoad	laEntry	3	OBJECT-TYPE	current	read-only	DisplayString
laConfig	laEntry	4	OBJECT-TYPE	current	read-write	DisplayString
laLoadInt	laEntry	5	OBJECT-TYPE	current	read-only	Integer32
laLoadFloat	laEntry	6	OBJECT-TYPE	current	read-only	Float
laErrorFlag	laEntry	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
laErrMessage	laEntry	101	OBJECT-TYPE	current	read-only	DisplayString
version	ucdavis	100
versionIndex	version	1	OBJECT-TYPE	current	read-only	Integer32
versionTag	version	2	OBJECT-TYPE	current	read-only	DisplayString
versionDate	version	3	OBJECT-TYPE	current	read-only	DisplayString
versionCDate	version	4	OBJECT-TYPE	current	read-only	DisplayString
versionIdent	version	5	OBJECT-TYPE	current	read-only	DisplayString
versionConfigureOptions	version	6	OBJECT-TYPE	current	read-only	DisplayString
versionClearCache	version	10	OBJECT-TYPE	current	read-write	Integer32
versionUpdateConfig	version	11	OBJECT-TYPE	current	read-write	Integer32
versionRestartAgent	version	12	OBJECT-TYPE	current	read-write	Integer32
versionSavePersistentData	version	13	OBJECT-TYPE	current	read-write	Integer32
versionDoDebugging	version	20	OBJECT-TYPE	current	read-write	Integer32
snmperrs	ucdavis	101
snmperrIndex	snmperrs	1	OBJECT-TYPE	current	read-only	Integer32
snmperrNames	snmperrs	2	OBJECT-TYPE	current	read-only	DisplayString
snmperrErrorFlag	snmperrs	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
snmperrErrMessage	snmperrs	101	OBJECT-TYPE	current	read-only	DisplayString
mrTable	ucdavis	102	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
mrEntry	mrTable	1	OBJECT-TYPE	current	not-accessible	MrEntry	{"index":["*mrIndex"]}
mrIndex	mrEntry	1	OBJECT-TYPE	current	read-only	OBJECT IDENTIFIER
mrModuleName	mrEntry	2	OBJECT-TYPE	current	read-only	DisplayString
systemStats	ucdavis	11
ssIndex	systemStats	1	OBJECT-TYPE	current	read-only	Integer32
ssErrorName	systemStats	2	OBJECT-TYPE	current	read-only	DisplayString
ssSwapIn	systemStats	3	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
ssSwapOut	systemStats	4	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
ssIOSent	systemStats	5	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"blocks/s"}
ssIOReceive	systemStats	6	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"blocks/s"}
ssSysInterrupts	systemStats	7	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"interrupts/s"}
ssSysContext	systemStats	8	OBJECT-TYPE	deprecated	read-only	Integer32	{"units":"switches/s"}
ssCpuUser	systemStats	9	OBJECT-TYPE	deprecated	read-only	Integer32
ssCpuSystem	systemStats	10	OBJECT-TYPE	deprecated	read-only	Integer32
ssCpuIdle	systemStats	11	OBJECT-TYPE	deprecated	read-only	Integer32
ssCpuRawUser	systemStats	50	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawNice	systemStats	51	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawSystem	systemStats	52	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawIdle	systemStats	53	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawWait	systemStats	54	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawKernel	systemStats	55	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawInterrupt	systemStats	56	OBJECT-TYPE	current	read-only	Counter32
ssIORawSent	systemStats	57	OBJECT-TYPE	current	read-only	Counter32
ssIORawReceived	systemStats	58	OBJECT-TYPE	current	read-only	Counter32
ssRawInterrupts	systemStats	59	OBJECT-TYPE	current	read-only	Counter32
ssRawContexts	systemStats	60	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawSoftIRQ	systemStats	61	OBJECT-TYPE	current	read-only	Counter32
ssRawSwapIn	systemStats	62	OBJECT-TYPE	current	read-only	Counter32
ssRawSwapOut	systemStats	63	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawSteal	systemStats	64	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawGuest	systemStats	65	OBJECT-TYPE	current	read-only	Counter32
ssCpuRawGuestNice	systemStats	66	OBJECT-TYPE	current	read-only	Counter32
ssCpuNumCpus	systemStats	67	OBJECT-TYPE	current	read-only	Integer32
ucdTraps	ucdavis	251
ucdStart	ucdTraps	1	NOTIFICATION-TYPE	current
ucdShutdown	ucdTraps	2	NOTIFICATION-TYPE	current
fileTable	ucdavis	15	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
fileEntry	fileTable	1	OBJECT-TYPE	current	not-accessible	FileEntry	{"index":["fileIndex"]}
fileIndex	fileEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,2147483647]}
fileName	fileEntry	2	OBJECT-TYPE	current	read-only	DisplayString
fileSize	fileEntry	3	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
fileMax	fileEntry	4	OBJECT-TYPE	current	read-only	Integer32	{"units":"kB"}
fileErrorFlag	fileEntry	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
fileErrorMsg	fileEntry	101	OBJECT-TYPE	current	read-only	DisplayString
logMatch	ucdavis	16
logMatchMaxEntries	logMatch	1	OBJECT-TYPE	current	read-only	Integer32
logMatchTable	logMatch	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
logMatchEntry	logMatchTable	1	OBJECT-TYPE	current	not-accessible	LogMatchEntry	{"index":["logMatchIndex"]}
logMatchIndex	logMatchEntry	1	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[1,2147483647]}
logMatchName	logMatchEntry	2	OBJECT-TYPE	current	read-only	DisplayString
logMatchFilename	logMatchEntry	3	OBJECT-TYPE	current	read-only	DisplayString
logMatchRegEx	logMatchEntry	4	OBJECT-TYPE	current	read-only	DisplayString
logMatchGlobalCounter	logMatchEntry	5	OBJECT-TYPE	current	read-only	Counter32
logMatchGlobalCount	logMatchEntry	6	OBJECT-TYPE	current	read-only	Integer32
logMatchCurrentCounter	logMatchEntry	7	OBJECT-TYPE	current	read-only	Counter32
logMatchCurrentCount	logMatchEntry	8	OBJECT-TYPE	current	read-only	Integer32
logMatchCounter	logMatchEntry	9	OBJECT-TYPE	current	read-only	Counter32
logMatchCount	logMatchEntry	10	OBJECT-TYPE	current	read-only	Integer32
logMatchCycle	logMatchEntry	11	OBJECT-TYPE	current	read-only	Integer32
logMatchErrorFlag	logMatchEntry	100	OBJECT-TYPE	current	read-only	UCDErrorFlag
logMatchRegExCompilation	logMatchEntry	101	OBJECT-TYPE	current	read-only	DisplayString

Float	22	Opaque	{"ranges":[7,7]}
UCDErrorFlag	22	INTEGER	{"labels":["noError",0,"error",1]}
UCDErrorFix	22	INTEGER	{"labels":["noError",0,"runFix",1]}

SNMPv2-SMI	["enterprises"]
HCNUM-TC	["CounterBasedGauge64"]
SNMPv2-TC	["DisplayString","TruthValue"]`,
},
{
name: "UDP-MIB",
revision: "2005-05-20T00:00Z",
imports: ["SNMPv2-SMI","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 95,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[50,0,7,1],"oid":".1.3.6.1.2.1"},
],
body: `
udpMIB	^mib-2	50	MODULE-IDENTITY
udp	^mib-2	7
udpInDatagrams	udp	1	OBJECT-TYPE	current	read-only	Counter32
udpNoPorts	udp	2	OBJECT-TYPE	current	read-only	Counter32
udpInErrors	udp	3	OBJECT-TYPE	current	read-only	Counter32
udpOutDatagrams	udp	4	OBJECT-TYPE	current	read-only	Counter32
udpHCInDatagrams	udp	8	OBJECT-TYPE	current	read-only	Counter64
udpHCOutDatagrams	udp	9	OBJECT-TYPE	current	read-only	Counter64
udpEndpointTable	udp	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
udpEndpointEntry	udpEndpointTable	1	OBJECT-TYPE	current	not-accessible	UdpEndpointEntry	{"index":["udpEndpointLocalAddressType",
 "udpEndpointLocalAddress","udpEndpointLocalPort","udpEndpointRemoteAddressType",
 "udpEndpointRemoteAddress","udpEndpointRemotePort","udpEndpointInstance"]}
udpEndpointLocalAddressType	udpEndpointEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
udpEndpointLocalAddress	udpEndpointEntry	2	OBJECT-TYPE	current	not-accessible	InetAddress
udpEndpointLocalPort	udpEndpointEntry	3	OBJECT-TYPE	current	not-accessible	InetPortNumber
udpEndpointRemoteAddressType	udpEndpointEntry	4	OBJECT-TYPE	current	not-accessible	InetAddressType
udpEndpointRemoteAddress	udpEndpointEntry	5	OBJECT-TYPE	current	not-accessible	InetAddress
udpEndpointRemotePort	udpEndpointEntry	6	OBJECT-TYPE	current	not-accessible	InetPortNumber
udpEndpointInstance	udpEndpointEntry	7	OBJECT-TYPE	current	not-accessible	Unsigned32	{"ranges":[1,4294967295]}
udpEndpointProcess	udpEndpointEntry	8	OBJECT-TYPE	current	read-only	Unsigned32
udpTable	udp	5	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
udpEntry	udpTable	1	OBJECT-TYPE	deprecated	not-accessible	UdpEntry	{"index":["udpLocalAddress",
 "udpLocalPort"]}
udpLocalAddress	udpEntry	1	OBJECT-TYPE	deprecated	read-only	IpAddress
udpLocalPort	udpEntry	2	OBJECT-TYPE	deprecated	read-only	Integer32	{"ranges":[0,65535]}
udpMIBConformance	udpMIB	2
udpMIBCompliances	udpMIBConformance	1
udpMIBGroups	udpMIBConformance	2
udpMIBCompliance2	udpMIBCompliances	2	MODULE-COMPLIANCE	current
udpMIBCompliance	udpMIBCompliances	1	MODULE-COMPLIANCE	deprecated
udpGroup	udpMIBGroups	1	OBJECT-GROUP	deprecated			{"objects":["udpInDatagrams","udpNoPorts",
 "udpInErrors","udpOutDatagrams","udpLocalAddress","udpLocalPort"]}
udpBaseGroup	udpMIBGroups	2	OBJECT-GROUP	current			{"objects":["udpInDatagrams","udpNoPorts",
 "udpInErrors","udpOutDatagrams"]}
udpHCGroup	udpMIBGroups	3	OBJECT-GROUP	current			{"objects":["udpHCInDatagrams","udpHCOutDatagrams"]}
udpEndpointGroup	udpMIBGroups	4	OBJECT-GROUP	current			{"objects":["udpEndpointProcess"]}


SNMPv2-SMI	["mib-2"]
INET-ADDRESS-MIB	["InetAddress","InetAddressType","InetPortNumber"]`,
},
{
name: "UPS-MIB",
revision: "1994-02-23T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC"],
mentions: [],
anonymousCount: 0,
rank: 96,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[33,0],"oid":".1.3.6.1.2.1"},
],
body: `
upsMIB	^mib-2	33	MODULE-IDENTITY
upsObjects	upsMIB	1
upsIdent	upsObjects	1
upsIdentManufacturer	upsIdent	1	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,31]}
upsIdentModel	upsIdent	2	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,63]}
upsIdentUPSSoftwareVersion	upsIdent	3	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,63]}
upsIdentAgentSoftwareVersion	upsIdent	4	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,63]}
upsIdentName	upsIdent	5	OBJECT-TYPE	current	read-write	DisplayString	{"ranges":[0,63]}
upsIdentAttachedDevices	upsIdent	6	OBJECT-TYPE	current	read-write	DisplayString	{"ranges":[0,63]}
upsBattery	upsObjects	2
upsBatteryStatus	upsBattery	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["unknown",1,
 "batteryNormal",2,"batteryLow",3,"batteryDepleted",4]}
upsSecondsOnBattery	upsBattery	2	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"seconds"}
upsEstimatedMinutesRemaining	upsBattery	3	OBJECT-TYPE	current	read-only	PositiveInteger	{"units":"minutes"}
upsEstimatedChargeRemaining	upsBattery	4	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,100],
 "units":"percent"}
upsBatteryVoltage	upsBattery	5	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 Volt DC"}
upsBatteryCurrent	upsBattery	6	OBJECT-TYPE	current	read-only	Integer32	{"units":"0.1 Amp DC"}
upsBatteryTemperature	upsBattery	7	OBJECT-TYPE	current	read-only	Integer32	{"units":"degrees Centigrade"}
upsInput	upsObjects	3
upsInputLineBads	upsInput	1	OBJECT-TYPE	current	read-only	Counter32
upsInputNumLines	upsInput	2	OBJECT-TYPE	current	read-only	NonNegativeInteger
upsInputTable	upsInput	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
upsInputEntry	upsInputTable	1	OBJECT-TYPE	current	not-accessible	UpsInputEntry	{"index":["upsInputLineIndex"]}
upsInputLineIndex	upsInputEntry	1	OBJECT-TYPE	current	not-accessible	PositiveInteger
upsInputFrequency	upsInputEntry	2	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 Hertz"}
upsInputVoltage	upsInputEntry	3	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"RMS Volts"}
upsInputCurrent	upsInputEntry	4	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 RMS Amp"}
upsInputTruePower	upsInputEntry	5	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"Watts"}
upsOutput	upsObjects	4
upsOutputSource	upsOutput	1	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["other",1,"none",2,
 "normal",3,"bypass",4,"battery",5,"booster",6,"reducer",7]}
upsOutputFrequency	upsOutput	2	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 Hertz"}
upsOutputNumLines	upsOutput	3	OBJECT-TYPE	current	read-only	NonNegativeInteger
upsOutputTable	upsOutput	4	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
upsOutputEntry	upsOutputTable	1	OBJECT-TYPE	current	not-accessible	UpsOutputEntry	{"index":["upsOutputLineIndex"]}
upsOutputLineIndex	upsOutputEntry	1	OBJECT-TYPE	current	not-accessible	PositiveInteger
upsOutputVoltage	upsOutputEntry	2	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"RMS Volts"}
upsOutputCurrent	upsOutputEntry	3	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 RMS Amp"}
upsOutputPower	upsOutputEntry	4	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"Watts"}
upsOutputPercentLoad	upsOutputEntry	5	OBJECT-TYPE	current	read-only	INTEGER	{"ranges":[0,200],
 "units":"percent"}
upsBypass	upsObjects	5
upsBypassFrequency	upsBypass	1	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 Hertz"}
upsBypassNumLines	upsBypass	2	OBJECT-TYPE	current	read-only	NonNegativeInteger
upsBypassTable	upsBypass	3	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
upsBypassEntry	upsBypassTable	1	OBJECT-TYPE	current	not-accessible	UpsBypassEntry	{"index":["upsBypassLineIndex"]}
upsBypassLineIndex	upsBypassEntry	1	OBJECT-TYPE	current	not-accessible	PositiveInteger
upsBypassVoltage	upsBypassEntry	2	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"RMS Volts"}
upsBypassCurrent	upsBypassEntry	3	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"0.1 RMS Amp"}
upsBypassPower	upsBypassEntry	4	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"Watts"}
upsAlarm	upsObjects	6
upsAlarmsPresent	upsAlarm	1	OBJECT-TYPE	current	read-only	Gauge32
upsAlarmTable	upsAlarm	2	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
upsAlarmEntry	upsAlarmTable	1	OBJECT-TYPE	current	not-accessible	UpsAlarmEntry	{"index":["upsAlarmId"]}
upsAlarmId	upsAlarmEntry	1	OBJECT-TYPE	current	not-accessible	PositiveInteger
upsAlarmDescr	upsAlarmEntry	2	OBJECT-TYPE	current	read-only	AutonomousType
upsAlarmTime	upsAlarmEntry	3	OBJECT-TYPE	current	read-only	TimeStamp
upsWellKnownAlarms	upsAlarm	3
upsAlarmBatteryBad	upsWellKnownAlarms	1	OBJECT-IDENTITY	current
upsAlarmOnBattery	upsWellKnownAlarms	2	OBJECT-IDENTITY	current
upsAlarmLowBattery	upsWellKnownAlarms	3	OBJECT-IDENTITY	current
upsAlarmDepletedBattery	upsWellKnownAlarms	4	OBJECT-IDENTITY	current
upsAlarmTempBad	upsWellKnownAlarms	5	OBJECT-IDENTITY	current
upsAlarmInputBad	upsWellKnownAlarms	6	OBJECT-IDENTITY	current
upsAlarmOutputBad	upsWellKnownAlarms	7	OBJECT-IDENTITY	current
upsAlarmOutputOverload	upsWellKnownAlarms	8	OBJECT-IDENTITY	current
upsAlarmOnBypass	upsWellKnownAlarms	9	OBJECT-IDENTITY	current
upsAlarmBypassBad	upsWellKnownAlarms	10	OBJECT-IDENTITY	current
upsAlarmOutputOffAsRequested	upsWellKnownAlarms	11	OBJECT-IDENTITY	current
upsAlarmUpsOffAsRequested	upsWellKnownAlarms	12	OBJECT-IDENTITY	current
upsAlarmChargerFailed	upsWellKnownAlarms	13	OBJECT-IDENTITY	current
upsAlarmUpsOutputOff	upsWellKnownAlarms	14	OBJECT-IDENTITY	current
upsAlarmUpsSystemOff	upsWellKnownAlarms	15	OBJECT-IDENTITY	current
upsAlarmFanFailure	upsWellKnownAlarms	16	OBJECT-IDENTITY	current
upsAlarmFuseFailure	upsWellKnownAlarms	17	OBJECT-IDENTITY	current
upsAlarmGeneralFault	upsWellKnownAlarms	18	OBJECT-IDENTITY	current
upsAlarmDiagnosticTestFailed	upsWellKnownAlarms	19	OBJECT-IDENTITY	current
upsAlarmCommunicationsLost	upsWellKnownAlarms	20	OBJECT-IDENTITY	current
upsAlarmAwaitingPower	upsWellKnownAlarms	21	OBJECT-IDENTITY	current
upsAlarmShutdownPending	upsWellKnownAlarms	22	OBJECT-IDENTITY	current
upsAlarmShutdownImminent	upsWellKnownAlarms	23	OBJECT-IDENTITY	current
upsAlarmTestInProgress	upsWellKnownAlarms	24	OBJECT-IDENTITY	current
upsTest	upsObjects	7
upsTestId	upsTest	1	OBJECT-TYPE	current	read-write	OBJECT IDENTIFIER
upsTestSpinLock	upsTest	2	OBJECT-TYPE	current	read-write	TestAndIncr
upsTestResultsSummary	upsTest	3	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["donePass",1,
 "doneWarning",2,"doneError",3,"aborted",4,"inProgress",5,"noTestsInitiated",6]}
upsTestResultsDetail	upsTest	4	OBJECT-TYPE	current	read-only	DisplayString	{"ranges":[0,255]}
upsTestStartTime	upsTest	5	OBJECT-TYPE	current	read-only	TimeStamp
upsTestElapsedTime	upsTest	6	OBJECT-TYPE	current	read-only	TimeInterval
upsWellKnownTests	upsTest	7
upsTestNoTestsInitiated	upsWellKnownTests	1	OBJECT-IDENTITY	current
upsTestAbortTestInProgress	upsWellKnownTests	2	OBJECT-IDENTITY	current
upsTestGeneralSystemsTest	upsWellKnownTests	3	OBJECT-IDENTITY	current
upsTestQuickBatteryTest	upsWellKnownTests	4	OBJECT-IDENTITY	current
upsTestDeepBatteryCalibration	upsWellKnownTests	5	OBJECT-IDENTITY	current
upsControl	upsObjects	8
upsShutdownType	upsControl	1	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["output",1,"system",2]}
upsShutdownAfterDelay	upsControl	2	OBJECT-TYPE	current	read-write	INTEGER	{"ranges":[-1,2147483648],
 "units":"seconds"}
upsStartupAfterDelay	upsControl	3	OBJECT-TYPE	current	read-write	INTEGER	{"ranges":[-1,2147483648],
 "units":"seconds"}
upsRebootWithDuration	upsControl	4	OBJECT-TYPE	current	read-write	INTEGER	{"ranges":[-1,300],"units":"seconds"}
upsAutoRestart	upsControl	5	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["on",1,"off",2]}
upsConfig	upsObjects	9
upsConfigInputVoltage	upsConfig	1	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"RMS Volts"}
upsConfigInputFreq	upsConfig	2	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"0.1 Hertz"}
upsConfigOutputVoltage	upsConfig	3	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"RMS Volts"}
upsConfigOutputFreq	upsConfig	4	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"0.1 Hertz"}
upsConfigOutputVA	upsConfig	5	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"Volt-Amps"}
upsConfigOutputPower	upsConfig	6	OBJECT-TYPE	current	read-only	NonNegativeInteger	{"units":"Watts"}
upsConfigLowBattTime	upsConfig	7	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"minutes"}
upsConfigAudibleStatus	upsConfig	8	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["disabled",1,
 "enabled",2,"muted",3]}
upsConfigLowVoltageTransferPoint	upsConfig	9	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"RMS Volts"}
upsConfigHighVoltageTransferPoint	upsConfig	10	OBJECT-TYPE	current	read-write	NonNegativeInteger	{"units":"RMS Volts"}
upsTraps	upsMIB	2
upsTrapOnBattery	upsTraps	1	NOTIFICATION-TYPE	current			{"objects":["upsEstimatedMinutesRemaining",
 "upsSecondsOnBattery","upsConfigLowBattTime"]}
upsTrapTestCompleted	upsTraps	2	NOTIFICATION-TYPE	current			{"objects":["upsTestId",
 "upsTestSpinLock","upsTestResultsSummary","upsTestResultsDetail","upsTestStartTime",
 "upsTestElapsedTime"]}
upsTrapAlarmEntryAdded	upsTraps	3	NOTIFICATION-TYPE	current			{"objects":["upsAlarmId",
 "upsAlarmDescr"]}
upsTrapAlarmEntryRemoved	upsTraps	4	NOTIFICATION-TYPE	current			{"objects":["upsAlarmId",
 "upsAlarmDescr"]}
upsConformance	upsMIB	3
upsCompliances	upsConformance	1
upsSubsetCompliance	upsCompliances	1	MODULE-COMPLIANCE	current
upsBasicCompliance	upsCompliances	2	MODULE-COMPLIANCE	current
upsFullCompliance	upsCompliances	3	MODULE-COMPLIANCE	current
upsGroups	upsConformance	2
upsSubsetGroups	upsGroups	1
upsSubsetIdentGroup	upsSubsetGroups	1	OBJECT-GROUP	current			{"objects":["upsIdentManufacturer",
 "upsIdentModel","upsIdentAgentSoftwareVersion","upsIdentName","upsIdentAttachedDevices"]}
upsSubsetBatteryGroup	upsSubsetGroups	2	OBJECT-GROUP	current			{"objects":["upsBatteryStatus",
 "upsSecondsOnBattery"]}
upsSubsetInputGroup	upsSubsetGroups	3	OBJECT-GROUP	current			{"objects":["upsInputLineBads"]}
upsSubsetOutputGroup	upsSubsetGroups	4	OBJECT-GROUP	current			{"objects":["upsOutputSource"]}
upsSubsetAlarmGroup	upsSubsetGroups	6	OBJECT-GROUP	current			{"objects":["upsAlarmsPresent",
 "upsAlarmDescr","upsAlarmTime"]}
upsSubsetControlGroup	upsSubsetGroups	8	OBJECT-GROUP	current			{"objects":["upsShutdownType",
 "upsShutdownAfterDelay","upsAutoRestart"]}
upsSubsetConfigGroup	upsSubsetGroups	9	OBJECT-GROUP	current			{"objects":["upsConfigInputVoltage",
 "upsConfigInputFreq","upsConfigOutputVoltage","upsConfigOutputFreq","upsConfigOutputVA",
 "upsConfigOutputPower"]}
upsBasicGroups	upsGroups	2
upsBasicIdentGroup	upsBasicGroups	1	OBJECT-GROUP	current			{"objects":["upsIdentManufacturer",
 "upsIdentModel","upsIdentUPSSoftwareVersion","upsIdentAgentSoftwareVersion","upsIdentName"]}
upsBasicBatteryGroup	upsBasicGroups	2	OBJECT-GROUP	current			{"objects":["upsBatteryStatus",
 "upsSecondsOnBattery"]}
upsBasicInputGroup	upsBasicGroups	3	OBJECT-GROUP	current			{"objects":["upsInputLineBads",
 "upsInputNumLines","upsInputFrequency","upsInputVoltage"]}
upsBasicOutputGroup	upsBasicGroups	4	OBJECT-GROUP	current			{"objects":["upsOutputSource",
 "upsOutputFrequency","upsOutputNumLines","upsOutputVoltage"]}
upsBasicBypassGroup	upsBasicGroups	5	OBJECT-GROUP	current			{"objects":["upsBypassFrequency",
 "upsBypassNumLines","upsBypassVoltage"]}
upsBasicAlarmGroup	upsBasicGroups	6	OBJECT-GROUP	current			{"objects":["upsAlarmsPresent",
 "upsAlarmDescr","upsAlarmTime"]}
upsBasicTestGroup	upsBasicGroups	7	OBJECT-GROUP	current			{"objects":["upsTestId","upsTestSpinLock",
 "upsTestResultsSummary","upsTestResultsDetail","upsTestStartTime","upsTestElapsedTime"]}
upsBasicControlGroup	upsBasicGroups	8	OBJECT-GROUP	current			{"objects":["upsShutdownType",
 "upsShutdownAfterDelay","upsStartupAfterDelay","upsRebootWithDuration","upsAutoRestart"]}
upsBasicConfigGroup	upsBasicGroups	9	OBJECT-GROUP	current			{"objects":["upsConfigInputVoltage",
 "upsConfigInputFreq","upsConfigOutputVoltage","upsConfigOutputFreq","upsConfigOutputVA",
 "upsConfigOutputPower","upsConfigLowBattTime","upsConfigAudibleStatus"]}
upsFullGroups	upsGroups	3
upsFullIdentGroup	upsFullGroups	1	OBJECT-GROUP	current			{"objects":["upsIdentManufacturer",
 "upsIdentModel","upsIdentUPSSoftwareVersion","upsIdentAgentSoftwareVersion","upsIdentName",
 "upsIdentAttachedDevices"]}
upsFullBatteryGroup	upsFullGroups	2	OBJECT-GROUP	current			{"objects":["upsBatteryStatus",
 "upsSecondsOnBattery","upsEstimatedMinutesRemaining","upsEstimatedChargeRemaining"]}
upsFullInputGroup	upsFullGroups	3	OBJECT-GROUP	current			{"objects":["upsInputLineBads",
 "upsInputNumLines","upsInputFrequency","upsInputVoltage"]}
upsFullOutputGroup	upsFullGroups	4	OBJECT-GROUP	current			{"objects":["upsOutputSource",
 "upsOutputFrequency","upsOutputNumLines","upsOutputVoltage","upsOutputCurrent","upsOutputPower",
 "upsOutputPercentLoad"]}
upsFullBypassGroup	upsFullGroups	5	OBJECT-GROUP	current			{"objects":["upsBypassFrequency",
 "upsBypassNumLines","upsBypassVoltage"]}
upsFullAlarmGroup	upsFullGroups	6	OBJECT-GROUP	current			{"objects":["upsAlarmsPresent",
 "upsAlarmDescr","upsAlarmTime"]}
upsFullTestGroup	upsFullGroups	7	OBJECT-GROUP	current			{"objects":["upsTestId","upsTestSpinLock",
 "upsTestResultsSummary","upsTestResultsDetail","upsTestStartTime","upsTestElapsedTime"]}
upsFullControlGroup	upsFullGroups	8	OBJECT-GROUP	current			{"objects":["upsShutdownType",
 "upsShutdownAfterDelay","upsStartupAfterDelay","upsRebootWithDuration","upsAutoRestart"]}
upsFullConfigGroup	upsFullGroups	9	OBJECT-GROUP	current			{"objects":["upsConfigInputVoltage",
 "upsConfigInputFreq","upsConfigOutputVoltage","upsConfigOutputFreq","upsConfigOutputVA",
 "upsConfigOutputPower","upsConfigLowBattTime","upsConfigAudibleStatus"]}

PositiveInteger	1	INTEGER	{"ranges":[1,2147483647],"hint":"d"}
NonNegativeInteger	1	INTEGER	{"ranges":[0,2147483647],"hint":"d"}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["DisplayString","TimeStamp","TimeInterval","TestAndIncr","AutonomousType"]`,
},
{
name: "UUID-TC-MIB",
revision: "2013-04-05T00:00Z",
imports: ["SNMPv2-SMI"],
mentions: [],
anonymousCount: 0,
rank: 18,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[217,0],"oid":".1.3.6.1.2.1"},
],
body: `
uuidTCMIB	^mib-2	217	MODULE-IDENTITY

UUID	1	OCTET STRING	{"ranges":[16,16],"hint":"4x-2x-2x-1x1x-6x"}
UUIDorZero	1	OCTET STRING	{"ranges":[0,0,16,16],"hint":"4x-2x-2x-1x1x-6x"}

SNMPv2-SMI	["mib-2"]`,
},
{
name: "VRRP-MIB",
revision: "2006-12-13T00:00Z",
imports: ["SNMPv2-SMI","SNMPv2-TC","IF-MIB","INET-ADDRESS-MIB"],
mentions: [],
anonymousCount: 0,
rank: 97,
firstAnonymous: 0,
anchors: [
  {"name":"mib-2","from":"SNMPv2-SMI","children":[68,0],"oid":".1.3.6.1.2.1"},
],
body: `
vrrpMIB	^mib-2	68	MODULE-IDENTITY
vrrpOperations	vrrpMIB	1
vrrpStatistics	vrrpMIB	2
vrrpConformance	vrrpMIB	3
vrrpNodeVersion	vrrpOperations	1	OBJECT-TYPE	deprecated	read-only	Integer32
vrrpNotificationCntl	vrrpOperations	2	OBJECT-TYPE	current	read-write	INTEGER	{"labels":["enabled",1,
 "disabled",2],"defaultValue":"enabled"}
vrrpOperationsTable	vrrpOperations	7	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vrrpOperationsEntry	vrrpOperationsTable	1	OBJECT-TYPE	current	not-accessible	VrrpOperationsEntry	{"index":["vrrpOperationsInetAddrType",
 "vrrpOperationsVrId","ifIndex"]}
vrrpOperationsInetAddrType	vrrpOperationsEntry	1	OBJECT-TYPE	current	not-accessible	InetAddressType
vrrpOperationsVrId	vrrpOperationsEntry	2	OBJECT-TYPE	current	not-accessible	VrId
vrrpOperationsVirtualMacAddr	vrrpOperationsEntry	3	OBJECT-TYPE	current	read-only	MacAddress
vrrpOperationsState	vrrpOperationsEntry	4	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["initialize",1,
 "backup",2,"master",3]}
vrrpOperationsPriority	vrrpOperationsEntry	5	OBJECT-TYPE	current	read-create	Unsigned32	{"ranges":[0,255],
 "defaultValue":"100"}
vrrpOperationsAddrCount	vrrpOperationsEntry	6	OBJECT-TYPE	current	read-only	Integer32	{"ranges":[0,255]}
vrrpOperationsMasterIpAddr	vrrpOperationsEntry	7	OBJECT-TYPE	current	read-only	InetAddress
vrrpOperationsPrimaryIpAddr	vrrpOperationsEntry	8	OBJECT-TYPE	current	read-create	InetAddress
vrrpOperationsAdvInterval	vrrpOperationsEntry	9	OBJECT-TYPE	current	read-create	TimeInterval	{"ranges":[1,4096],
 "units":"centiseconds","defaultValue":"100"}
vrrpOperationsPreemptMode	vrrpOperationsEntry	10	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"true"}
vrrpOperationsAcceptMode	vrrpOperationsEntry	11	OBJECT-TYPE	current	read-create	TruthValue	{"defaultValue":"false"}
vrrpOperationsUpTime	vrrpOperationsEntry	12	OBJECT-TYPE	current	read-only	TimeStamp
vrrpOperationsStorageType	vrrpOperationsEntry	13	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
vrrpOperationsRowStatus	vrrpOperationsEntry	14	OBJECT-TYPE	current	read-create	RowStatus
vrrpAssociatedIpAddrTable	vrrpOperations	8	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vrrpAssociatedIpAddrEntry	vrrpAssociatedIpAddrTable	1	OBJECT-TYPE	current	not-accessible	VrrpAssociatedIpAddrEntry	{"index":["vrrpOperationsInetAddrType",
 "vrrpOperationsVrId","ifIndex","vrrpAssociatedIpAddr"]}
vrrpAssociatedIpAddr	vrrpAssociatedIpAddrEntry	1	OBJECT-TYPE	current	not-accessible	InetAddress	{"ranges":[0,0,4,4,16,16]}
vrrpAssociatedStorageType	vrrpAssociatedIpAddrEntry	2	OBJECT-TYPE	current	read-create	StorageType	{"defaultValue":"nonVolatile"}
vrrpAssociatedIpAddrRowStatus	vrrpAssociatedIpAddrEntry	3	OBJECT-TYPE	current	read-create	RowStatus
vrrpRouterChecksumErrors	vrrpStatistics	1	OBJECT-TYPE	current	read-only	Counter32
vrrpRouterVersionErrors	vrrpStatistics	2	OBJECT-TYPE	current	read-only	Counter32
vrrpRouterVrIdErrors	vrrpStatistics	3	OBJECT-TYPE	current	read-only	Counter32
vrrpRouterStatisticsTable	vrrpStatistics	5	OBJECT-TYPE	current	not-accessible	SEQUENCE OF
vrrpRouterStatisticsEntry	vrrpRouterStatisticsTable	1	OBJECT-TYPE	current	not-accessible	VrrpRouterStatisticsEntry	{"augments":"vrrpOperationsEntry"}
vrrpStatisticsMasterTransitions	vrrpRouterStatisticsEntry	1	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsRcvdAdvertisements	vrrpRouterStatisticsEntry	2	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsAdvIntervalErrors	vrrpRouterStatisticsEntry	3	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsIpTtlErrors	vrrpRouterStatisticsEntry	4	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsRcvdPriZeroPackets	vrrpRouterStatisticsEntry	5	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsSentPriZeroPackets	vrrpRouterStatisticsEntry	6	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsRcvdInvalidTypePkts	vrrpRouterStatisticsEntry	7	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsAddressListErrors	vrrpRouterStatisticsEntry	8	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsPacketLengthErrors	vrrpRouterStatisticsEntry	9	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsRcvdInvalidAuthentications	vrrpRouterStatisticsEntry	10	OBJECT-TYPE	current	read-only	Counter32
vrrpStatisticsDiscontinuityTime	vrrpRouterStatisticsEntry	11	OBJECT-TYPE	current	read-only	TimeStamp
vrrpStatisticsRefreshRate	vrrpRouterStatisticsEntry	12	OBJECT-TYPE	current	read-only	Unsigned32	{"units":"milli-seconds"}
vrrpNotifications	vrrpMIB	0
vrrpNewMasterReason	vrrpOperations	9	OBJECT-TYPE	current	read-only	INTEGER	{"labels":["notmaster",0,
 "priority",1,"preempted",2,"masterNoResponse",3]}
vrrpTrapProtoErrReason	vrrpOperations	10	OBJECT-TYPE	current	accessible-for-notify	INTEGER	{"labels":["hopLimitError",0,
 "versionError",1,"checksumError",2,"vridError",3]}
vrrpTrapNewMaster	vrrpNotifications	1	NOTIFICATION-TYPE	current			{"objects":["vrrpOperationsMasterIpAddr",
 "vrrpNewMasterReason"]}
vrrpTrapProtoError	vrrpNotifications	3	NOTIFICATION-TYPE	current			{"objects":["vrrpTrapProtoErrReason"]}
vrrpOperTable	vrrpOperations	3	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
vrrpOperEntry	vrrpOperTable	1	OBJECT-TYPE	deprecated	not-accessible	VrrpOperEntry	{"index":["ifIndex",
 "vrrpOperVrId"]}
vrrpOperVrId	vrrpOperEntry	1	OBJECT-TYPE	deprecated	not-accessible	VrId
vrrpOperVirtualMacAddr	vrrpOperEntry	2	OBJECT-TYPE	deprecated	read-only	MacAddress
vrrpOperState	vrrpOperEntry	3	OBJECT-TYPE	deprecated	read-only	INTEGER	{"labels":["initialize",1,
 "backup",2,"master",3]}
vrrpOperAdminState	vrrpOperEntry	4	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["up",1,
 "down",2],"defaultValue":"down"}
vrrpOperPriority	vrrpOperEntry	5	OBJECT-TYPE	deprecated	read-create	Integer32	{"ranges":[0,255],
 "defaultValue":"100"}
vrrpOperIpAddrCount	vrrpOperEntry	6	OBJECT-TYPE	deprecated	read-only	Integer32	{"ranges":[0,255]}
vrrpOperMasterIpAddr	vrrpOperEntry	7	OBJECT-TYPE	deprecated	read-only	IpAddress
vrrpOperPrimaryIpAddr	vrrpOperEntry	8	OBJECT-TYPE	deprecated	read-create	IpAddress	{"defaultValue":"'00000000'H"}
vrrpOperAuthType	vrrpOperEntry	9	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["noAuthentication",1,
 "simpleTextPassword",2,"ipAuthenticationHeader",3],"defaultValue":"noAuthentication"}
vrrpOperAuthKey	vrrpOperEntry	10	OBJECT-TYPE	deprecated	read-create	OCTET STRING	{"ranges":[0,16]}
vrrpOperAdvertisementInterval	vrrpOperEntry	11	OBJECT-TYPE	deprecated	read-create	Integer32	{"ranges":[1,255],
 "units":"seconds","defaultValue":"1"}
vrrpOperPreemptMode	vrrpOperEntry	12	OBJECT-TYPE	deprecated	read-create	TruthValue	{"defaultValue":"true"}
vrrpOperVirtualRouterUpTime	vrrpOperEntry	13	OBJECT-TYPE	deprecated	read-only	TimeStamp
vrrpOperProtocol	vrrpOperEntry	14	OBJECT-TYPE	deprecated	read-create	INTEGER	{"labels":["ip",1,
 "bridge",2,"decnet",3,"other",4],"defaultValue":"ip"}
vrrpOperRowStatus	vrrpOperEntry	15	OBJECT-TYPE	deprecated	read-create	RowStatus
vrrpAssoIpAddrTable	vrrpOperations	4	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
vrrpAssoIpAddrEntry	vrrpAssoIpAddrTable	1	OBJECT-TYPE	deprecated	not-accessible	VrrpAssoIpAddrEntry	{"index":["ifIndex",
 "vrrpOperVrId","vrrpAssoIpAddr"]}
vrrpAssoIpAddr	vrrpAssoIpAddrEntry	1	OBJECT-TYPE	deprecated	not-accessible	IpAddress
vrrpAssoIpAddrRowStatus	vrrpAssoIpAddrEntry	2	OBJECT-TYPE	deprecated	read-create	RowStatus
vrrpRouterStatsTable	vrrpStatistics	4	OBJECT-TYPE	deprecated	not-accessible	SEQUENCE OF
vrrpRouterStatsEntry	vrrpRouterStatsTable	1	OBJECT-TYPE	deprecated	not-accessible	VrrpRouterStatsEntry	{"augments":"vrrpOperEntry"}
vrrpStatsBecomeMaster	vrrpRouterStatsEntry	1	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsAdvertiseRcvd	vrrpRouterStatsEntry	2	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsAdvertiseIntervalErrors	vrrpRouterStatsEntry	3	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsAuthFailures	vrrpRouterStatsEntry	4	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsIpTtlErrors	vrrpRouterStatsEntry	5	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsPriorityZeroPktsRcvd	vrrpRouterStatsEntry	6	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsPriorityZeroPktsSent	vrrpRouterStatsEntry	7	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsInvalidTypePktsRcvd	vrrpRouterStatsEntry	8	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsAddressListErrors	vrrpRouterStatsEntry	9	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsInvalidAuthType	vrrpRouterStatsEntry	10	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsAuthTypeMismatch	vrrpRouterStatsEntry	11	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpStatsPacketLengthErrors	vrrpRouterStatsEntry	12	OBJECT-TYPE	deprecated	read-only	Counter32
vrrpTrapPacketSrc	vrrpOperations	5	OBJECT-TYPE	deprecated	accessible-for-notify	IpAddress
vrrpTrapAuthErrorType	vrrpOperations	6	OBJECT-TYPE	deprecated	accessible-for-notify	INTEGER	{"labels":["invalidAuthType",1,
 "authTypeMismatch",2,"authFailure",3]}
vrrpTrapAuthFailure	vrrpNotifications	2	NOTIFICATION-TYPE	deprecated			{"objects":["vrrpTrapPacketSrc",
 "vrrpTrapAuthErrorType"]}
vrrpMIBCompliances	vrrpConformance	1
vrrpMIBGroups	vrrpConformance	2
vrrpMIBCompliance	vrrpMIBCompliances	1	MODULE-COMPLIANCE	deprecated
vrrpModuleFullCompliance	vrrpMIBCompliances	2	MODULE-COMPLIANCE	current
vrrpModuleReadOnlyCompliance	vrrpMIBCompliances	3	MODULE-COMPLIANCE	current
vrrpOperGroup	vrrpMIBGroups	1	OBJECT-GROUP	deprecated			{"objects":["vrrpNodeVersion",
 "vrrpNotificationCntl","vrrpOperVirtualMacAddr","vrrpOperState","vrrpOperAdminState",
 "vrrpOperPriority","vrrpOperIpAddrCount","vrrpOperMasterIpAddr","vrrpOperPrimaryIpAddr",
 "vrrpOperAuthType","vrrpOperAuthKey","vrrpOperAdvertisementInterval","vrrpOperPreemptMode",
 "vrrpOperVirtualRouterUpTime","vrrpOperProtocol","vrrpOperRowStatus","vrrpAssoIpAddrRowStatus"]}
vrrpStatsGroup	vrrpMIBGroups	2	OBJECT-GROUP	deprecated			{"objects":["vrrpRouterChecksumErrors",
 "vrrpRouterVersionErrors","vrrpRouterVrIdErrors","vrrpStatsBecomeMaster","vrrpStatsAdvertiseRcvd",
 "vrrpStatsAdvertiseIntervalErrors","vrrpStatsAuthFailures","vrrpStatsIpTtlErrors",
 "vrrpStatsPriorityZeroPktsRcvd","vrrpStatsPriorityZeroPktsSent","vrrpStatsInvalidTypePktsRcvd",
 "vrrpStatsAddressListErrors","vrrpStatsInvalidAuthType","vrrpStatsAuthTypeMismatch",
 "vrrpStatsPacketLengthErrors"]}
vrrpTrapGroup	vrrpMIBGroups	3	OBJECT-GROUP	deprecated			{"objects":["vrrpTrapPacketSrc",
 "vrrpTrapAuthErrorType"]}
vrrpNotificationGroup	vrrpMIBGroups	4	NOTIFICATION-GROUP	deprecated			{"objects":["vrrpTrapNewMaster",
 "vrrpTrapAuthFailure"]}
vrrpOperationsGroup	vrrpMIBGroups	5	OBJECT-GROUP	current			{"objects":["vrrpNotificationCntl",
 "vrrpOperationsVirtualMacAddr","vrrpOperationsState","vrrpOperationsPriority",
 "vrrpOperationsMasterIpAddr","vrrpOperationsAdvInterval","vrrpOperationsPreemptMode",
 "vrrpOperationsAcceptMode","vrrpOperationsUpTime","vrrpOperationsStorageType",
 "vrrpOperationsRowStatus","vrrpOperationsAddrCount","vrrpOperationsPrimaryIpAddr",
 "vrrpAssociatedStorageType","vrrpAssociatedIpAddrRowStatus"]}
vrrpStatisticsGroup	vrrpMIBGroups	6	OBJECT-GROUP	current			{"objects":["vrrpRouterChecksumErrors",
 "vrrpRouterVersionErrors","vrrpRouterVrIdErrors","vrrpStatisticsMasterTransitions",
 "vrrpStatisticsRcvdAdvertisements","vrrpStatisticsAdvIntervalErrors",
 "vrrpStatisticsRcvdPriZeroPackets","vrrpStatisticsSentPriZeroPackets",
 "vrrpStatisticsRcvdInvalidTypePkts","vrrpStatisticsIpTtlErrors","vrrpStatisticsAddressListErrors",
 "vrrpStatisticsPacketLengthErrors","vrrpStatisticsRcvdInvalidAuthentications",
 "vrrpStatisticsDiscontinuityTime","vrrpStatisticsRefreshRate"]}
vrrpTrapInfoGroup	vrrpMIBGroups	7	OBJECT-GROUP	current			{"objects":["vrrpNewMasterReason",
 "vrrpTrapProtoErrReason"]}
vrrpNotificationsGroup	vrrpMIBGroups	8	NOTIFICATION-GROUP	current			{"objects":["vrrpTrapNewMaster",
 "vrrpTrapProtoError"]}

VrId	1	Integer32	{"ranges":[1,255],"hint":"d"}

SNMPv2-SMI	["mib-2"]
SNMPv2-TC	["RowStatus","MacAddress","TruthValue","TimeStamp","TimeInterval","StorageType"]
IF-MIB	["ifIndex"]
INET-ADDRESS-MIB	["InetAddressType","InetAddress"]`,
},
];
