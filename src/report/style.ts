export const STYLE = `
:root { color-scheme: light dark; --ink: #1c2127; --soft: #5c6670; --rule: #d5dae0; --paper: #fff; --link: #0b5cad;
  --exact: #cfe8f7; --close: #eaf4fb; --differs: #fbd9b5; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e4e7ea; --soft: #9ba5af; --rule: #3a424b; --paper: #16191d; --link: #7db8f5;
    --exact: #17435e; --close: #1b2d3a; --differs: #6b3c10; }
}
body { font: 15px/1.5 system-ui, sans-serif; color: var(--ink); background: var(--paper); max-width: 76rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; }
h1 { font-size: 1.7rem; line-height: 1.2; margin: .5rem 0; }
h2 { font-size: 1.3rem; margin: 2.6rem 0 .4rem; padding-top: 1rem; border-top: 2px solid var(--rule); }
h3 { font-size: 1.05rem; margin: 1.6rem 0 .4rem; }
h1, h2, h3, p, li, figcaption { max-width: 52rem; overflow-wrap: anywhere; }
a { color: var(--link); }
figure { margin: 1.6rem 0; break-inside: avoid-page; }
figcaption, summary { font-weight: 600; margin-bottom: .4rem; }
summary { cursor: pointer; }
details { margin: .7rem 0; }
.note { color: var(--soft); font-size: .85rem; margin: .3rem 0; }
.scroll { overflow-x: auto; }
.chart svg { display: block; border-radius: 4px; }
table { border-collapse: collapse; font-size: .85rem; font-variant-numeric: tabular-nums; border-block: 1.5px solid var(--ink); }
thead { border-bottom: 1px solid var(--ink); }
th, td { padding: .14rem .5rem; text-align: right; white-space: nowrap; vertical-align: top; }
th { vertical-align: bottom; }
th[colspan] { text-align: center; white-space: normal; }
td { border-top: 1px solid color-mix(in srgb, var(--rule) 55%, transparent); }
.words { text-align: left; white-space: normal; max-width: 34rem; }
.opens { border-left: 1px solid var(--rule); }
.muted, .not-run, .quoted { color: var(--soft); font-weight: normal; }
.exact { background: var(--exact); } .close { background: var(--close); } .differs { background: var(--differs); font-weight: 600; }
@media print { body { font-size: 10pt; max-width: none; } nav { display: none; } .scroll { overflow: visible; }
  .chart svg { max-width: 100%; height: auto; } td { print-color-adjust: exact; } }
`;
