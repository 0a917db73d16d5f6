__options:
  dimensions:
    runtime: [server, client]
    env: [dev, staging, prod/eu, prod/us]
    lang: { en: { en-GB }, de }
    user: rollout

title: Corner Shop
currency: USD

api:
  url: http://localhost:4000
  timeoutMs: 5000
  __context?env=staging: { url: 'https://staging.shop.example' }
  __context?env=prod:
    url: https://api.shop.example
    timeoutMs: 1000
    __context?env=prod/eu: { url: 'https://eu.api.shop.example' }

features:
  debugBar: false
  newCheckout: false
  __context?env=dev&env=staging: { debugBar: true, newCheckout: true }

__context?env=prod/eu: { currency: EUR }
__context?lang=en-GB: { currency: GBP }
__context?lang=de: { title: Eckladen }

__context?runtime=server:
  db:
    host: localhost
    password: server-only-canary
    __context?env=prod: { host: db.internal }
