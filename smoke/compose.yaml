services:
  snmpd:
    build: .
    ports:
      - "127.0.0.1:${SMOKE_PORT:-16161}:1161/udp"
