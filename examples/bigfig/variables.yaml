# This takes the place of node-config's custom-environment-variables.json.
api:
  timeoutMs: ${API_TIMEOUT_MS?}
__context?runtime=server:
  db:
    host: ${DB_HOST?}
    password: ${DB_PASSWORD?}
