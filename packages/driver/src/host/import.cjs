// Node's own `import()`, which a bundle started from cached bytecode does not have. It is copied beside each bundle.

module.exports = (specifier) => import(specifier);
