const required = require('keepgoing');

import('keepgoing/streams').then(({ PipelineError }) => console.log(PipelineError === required.PipelineError));
