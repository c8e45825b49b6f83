export default { test: { setupFiles: ['facet-elements/testing'], include: ['*.spec.*', 'manual*.jsx'] } };
