export const GROUPS = ['tuning', 'held-out'] as const;
export type Group = (typeof GROUPS)[number];

export interface Project {
  /** The name of its clone's folder. */
  readonly name: string;
  readonly group: Group;
  /** The newest commit that is mined, so that a later clone gives the same draw. */
  readonly head: string;
  /** Silent bugs are rarer than crashes, so more projects are mined for them. */
  readonly silentOnly?: true;
}

export const PROJECTS: readonly Project[] = [
  { name: 'mitmproxy', group: 'tuning', head: '8fc25b3045934777b0796d8ec7958bbc257d7bb5' },
  { name: 'qutebrowser', group: 'tuning', head: 'e688202adb6f99cf830e0917b62bdc899a61a973' },
  { name: 'freqtrade', group: 'tuning', head: 'c9ae5e1e9ff25bb55dd61f5e5519f7c479291edb' },
  { name: 'locust', group: 'tuning', head: '407343d0f5ab84a32f41f6f9a7c991188d10a55a' },
  { name: 'changedetection.io', group: 'tuning', head: 'fce24780e74199bf34c62a0d90188cc2fc12f061' },
  { name: 'scrapy', group: 'tuning', head: '11079cb1c85b9e75a39a7269943c69d1a975d485' },
  { name: 'beets', group: 'tuning', head: '07f39c5204997a356fd98b7e88ba9b185efb2e66' },
  { name: 'streamlink', group: 'held-out', head: '5376d2e8851bd523e390a2141360afddccb5adba' },
  { name: 'hummingbot', group: 'held-out', head: '2bfaccc48dd49e71a5b6d9b3011808e127dd00cd' },
  { name: 'crewAI', group: 'held-out', head: 'f4731f5025f861c78e3af0487cc80bf5e7c64782' },
  { name: 'paperless-ngx', group: 'held-out', head: 'b0e0e8a35373a5d9d588a507cb63c79e50a23403' },
  { name: 'aiohttp', group: 'tuning', head: '495e778360d1924da63e16dba0f0d76baf56a56a', silentOnly: true },
  { name: 'celery', group: 'tuning', head: '5dc781f0bd5f36186bfcc74e0a4f9f654452c69b', silentOnly: true },
  { name: 'Red-DiscordBot', group: 'tuning', head: '4e27059209473118142a5a220b002353dc82d3e4', silentOnly: true },
  { name: 'jupyterhub', group: 'tuning', head: '2841153db6c1c25d8b50955e2f4b39f78f3d0119', silentOnly: true },
  { name: 'distributed', group: 'tuning', head: '40fcd99a8cd41c39071a16a546e93a9298f1b64d', silentOnly: true },
  { name: 'discord.py', group: 'tuning', head: '1add8a0b40577186431cdb5f63f97affadab285b', silentOnly: true },
  { name: 'Flexget', group: 'tuning', head: '05b661f561b55147735538c0898abe966eb7525b', silentOnly: true },
  { name: 'electrum', group: 'held-out', head: '923578010e56243ee85b3965604d6ad6974d8f33', silentOnly: true },
  { name: 'synapse', group: 'held-out', head: 'be65a8ec0195955c15fdb179c9158b187638e39a', silentOnly: true },
];
