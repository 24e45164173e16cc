/** Code up to this length fits on a phone's line, so it need not break, as after a flag's hyphen. */
const MAX_UNBROKEN = 22;

/** Makes VitePress read Markdown as GitHub does, and fits its tables to a phone. */
export function markdownRules(markdown) {
  const { rules } = markdown.renderer;

  // Vue would take `{{ a }}` for an expression.
  const inlineCode = rules.code_inline;
  rules.code_inline = (tokens, at, ...rest) => {
    if (tokens[at].content.length <= MAX_UNBROKEN) tokens[at].attrSet('class', 'unbroken');
    return inlineCode(tokens, at, ...rest).replace('<code', '<code v-pre');
  };

  // An indented block gets the same scrolling box as a fenced one.
  rules.code_block = (tokens, at, ...rest) => {
    tokens[at].info = 'text';
    return rules.fence(tokens, at, ...rest);
  };

  // A wide table scrolls within its box, which the keyboard must be able to reach.
  rules.table_open = () => '<div class="table-box" tabindex="0"><table>\n';
  rules.table_close = () => '</table></div>\n';

  // On a phone a row becomes a list, where each cell needs the name of its column.
  markdown.core.ruler.push('column-names', ({ tokens }) => {
    let names = [];
    let column = 0;
    tokens.forEach((token, at) => {
      if (token.type === 'table_open') names = [];
      if (token.type === 'tr_open') column = 0;
      if (token.type === 'th_open') {
        const name = tokens[at + 1].children.map(({ content }) => content).join('');
        names.push(name);
        // A corner with no text heads nothing.
        if (!name) token.tag = tokens[at + 2].tag = 'td';
      }
      if (token.type === 'td_open') token.attrSet('data-column', names[column++]);
    });
  });
}
