const { join } = require('node:path');

module.exports = require('node-gyp-build')(join(__dirname, '..', '..'));
module.exports.name = 'sneq';
module.exports.nodeTypeInfo = require('../../src/node-types.json');
