// Gives a stylesheet in the shape that css-loader does, which itself needs webpack 5.27.
module.exports = (css) => `module.exports = [[module.id, ${JSON.stringify(css)}, '']];`;
