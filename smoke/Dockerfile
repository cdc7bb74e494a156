FROM debian:bookworm-slim
RUN apt-get update \
 && apt-get install -y --no-install-recommends snmpd \
 && rm -rf /var/lib/apt/lists/*
COPY snmpd.conf /etc/snmp/smoke.conf
ENV MIBS="" SNMP_PERSISTENT_DIR=/tmp/snmp
USER nobody
EXPOSE 1161/udp
CMD ["snmpd", "-f", "-Le", "-C", "-c", "/etc/snmp/smoke.conf", "-I", "-smux", "udp:1161"]
