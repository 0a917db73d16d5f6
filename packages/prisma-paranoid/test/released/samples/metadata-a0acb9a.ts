// Written by prisma-metadata-generator. Run `prisma generate` to update it.
const metadata = {
  "version": 1,
  "models": [
    {
      "name": "Org",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"name","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"users","kind":"object","type":"User","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"OrgToUser","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "User",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"email","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":true},
        {"name":"name","kind":"scalar","type":"String","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"deletedBy","kind":"scalar","type":"String","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"orgId","kind":"scalar","type":"Int","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"org","kind":"object","type":"Org","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"OrgToUser","relationFromFields":["orgId"],"relationToFields":["id"]},
        {"name":"profile","kind":"object","type":"Profile","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"ProfileToUser","relationFromFields":[],"relationToFields":[]},
        {"name":"avatar","kind":"object","type":"Avatar","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"AvatarToUser","relationFromFields":[],"relationToFields":[]},
        {"name":"posts","kind":"object","type":"Post","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"PostToUser","relationFromFields":[],"relationToFields":[]},
        {"name":"comments","kind":"object","type":"Comment","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"CommentToUser","relationFromFields":[],"relationToFields":[]},
        {"name":"invoices","kind":"object","type":"Invoice","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"InvoiceToUser","relationFromFields":[],"relationToFields":[]},
        {"name":"memberships","kind":"object","type":"Membership","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"MembershipToUser","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Profile",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"bio","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"data","kind":"scalar","type":"Json","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"userId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":true},
        {"name":"user","kind":"object","type":"User","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"ProfileToUser","relationFromFields":["userId"],"relationToFields":["id"],"relationOnDelete":"Cascade"}
      ]
    },
    {
      "name": "Avatar",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"url","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"userId","kind":"scalar","type":"Int","isList":false,"isRequired":false,"isId":false,"isUnique":true},
        {"name":"user","kind":"object","type":"User","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"AvatarToUser","relationFromFields":["userId"],"relationToFields":["id"]}
      ]
    },
    {
      "name": "Post",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"title","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"views","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"deletedBy","kind":"scalar","type":"String","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"authorId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"author","kind":"object","type":"User","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"PostToUser","relationFromFields":["authorId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"comments","kind":"object","type":"Comment","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"CommentToPost","relationFromFields":[],"relationToFields":[]},
        {"name":"tags","kind":"object","type":"Tag","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"PostToTag","relationFromFields":[],"relationToFields":[]},
        {"name":"likes","kind":"object","type":"Like","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"LikeToPost","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Comment",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"text","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"postId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"post","kind":"object","type":"Post","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"CommentToPost","relationFromFields":["postId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"authorId","kind":"scalar","type":"Int","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"author","kind":"object","type":"User","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"CommentToUser","relationFromFields":["authorId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"parentId","kind":"scalar","type":"Int","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"parent","kind":"object","type":"Comment","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"replies","relationFromFields":["parentId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"replies","kind":"object","type":"Comment","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"replies","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Tag",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"name","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"posts","kind":"object","type":"Post","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"PostToTag","relationFromFields":[],"relationToFields":[]},
        {"name":"stat","kind":"object","type":"Stat","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"StatToTag","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Like",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"postId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"post","kind":"object","type":"Post","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"LikeToPost","relationFromFields":["postId"],"relationToFields":["id"],"relationOnDelete":"Cascade"}
      ]
    },
    {
      "name": "Invoice",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"userId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"user","kind":"object","type":"User","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"InvoiceToUser","relationFromFields":["userId"],"relationToFields":["id"]}
      ]
    },
    {
      "name": "Audit",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"grantId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"grant","kind":"object","type":"Grant","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"AuditToGrant","relationFromFields":["grantId"],"relationToFields":["id"],"relationOnDelete":"Restrict"}
      ]
    },
    {
      "name": "Membership",
      "primaryKey": {"name":null,"fields":["userId","club"]},
      "uniqueIndexes": [],
      "fields": [
        {"name":"userId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"club","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"user","kind":"object","type":"User","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"MembershipToUser","relationFromFields":["userId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"grants","kind":"object","type":"Grant","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"GrantToMembership","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Grant",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"userId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"club","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"membership","kind":"object","type":"Membership","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"GrantToMembership","relationFromFields":["userId","club"],"relationToFields":["userId","club"],"relationOnDelete":"Cascade"},
        {"name":"audits","kind":"object","type":"Audit","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"AuditToGrant","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Team",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"captainId","kind":"scalar","type":"Int","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"captain","kind":"object","type":"Player","isList":false,"isRequired":false,"isId":false,"isUnique":false,"relationName":"captain","relationFromFields":["captainId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"players","kind":"object","type":"Player","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"players","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Player",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"deletedAt","kind":"scalar","type":"DateTime","isList":false,"isRequired":false,"isId":false,"isUnique":false},
        {"name":"teamId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"team","kind":"object","type":"Team","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"players","relationFromFields":["teamId"],"relationToFields":["id"],"relationOnDelete":"Cascade"},
        {"name":"leads","kind":"object","type":"Team","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"captain","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Shelf",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"removed","kind":"scalar","type":"Boolean","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"books","kind":"object","type":"Book","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"BookToShelf","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Book",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"status","kind":"scalar","type":"String","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"shelfId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"shelf","kind":"object","type":"Shelf","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"BookToShelf","relationFromFields":["shelfId"],"relationToFields":["id"]},
        {"name":"pages","kind":"object","type":"Page","isList":true,"isRequired":true,"isId":false,"isUnique":false,"relationName":"BookToPage","relationFromFields":[],"relationToFields":[]}
      ]
    },
    {
      "name": "Page",
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"id","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":true,"isUnique":false},
        {"name":"bookId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":false},
        {"name":"book","kind":"object","type":"Book","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"BookToPage","relationFromFields":["bookId"],"relationToFields":["id"]}
      ]
    },
    {
      "name": "Stat",
      "isView": true,
      "primaryKey": null,
      "uniqueIndexes": [],
      "fields": [
        {"name":"tagId","kind":"scalar","type":"Int","isList":false,"isRequired":true,"isId":false,"isUnique":true},
        {"name":"tag","kind":"object","type":"Tag","isList":false,"isRequired":true,"isId":false,"isUnique":false,"relationName":"StatToTag","relationFromFields":["tagId"],"relationToFields":["id"]}
      ]
    }
  ]
} as const;

export default metadata;
