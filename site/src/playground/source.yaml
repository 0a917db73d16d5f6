__options:
  dimensions:
    env: [dev, prod/eu, prod/us]
    lang: [en, de]
    tier: [free, team]

title: Corner Shop
currency: USD
api:
  url: http://localhost:4000
  timeoutMs: 5000
  __context?env=prod:
    url: https://api.shop.example
    timeoutMs: 1000
    __context?tier=free: { timeoutMs: 300 }

__context?env=prod/eu: { currency: EUR }
__context?lang=de: { title: Eckladen }
