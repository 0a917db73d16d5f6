import {createRequire} from 'module'; import {realpathSync} from 'fs';
import * as rs from '@astrojs/compiler-rs';
const go=async v=>import(createRequire(realpathSync(`test/hosts/astro${v}/node_modules/astro`)+'/').resolve('@astrojs/compiler').replace('.cjs','.js'));
const g5=await go(5), g6=await go(6);
const cut=c=>c.slice(c.indexOf('return $$render')+16).replace(/\}, ?['"](<stdin>|a)[^]*/,'').replace(/\$\{\$\$maybeRenderHead\(\$\$result\)\}/,'').replaceAll('$$','').replace(/\s*\n\t+/g,' ').trim();
export async function show(s, which='567'){ console.log('\n# '+JSON.stringify(s)); const o={compact:true,filename:'a'};
 const a=cut((await g5.transform(s,o)).code), b=cut((await g6.transform(s,o)).code);
 console.log('5',JSON.stringify(a)); if(a!=b) console.log('6',JSON.stringify(b)); if(which.includes('7')) console.log('7',JSON.stringify(cut(rs.transform(s,{filename:'a',compact:'jsx'}).code))); }
