export * from '@keepgoing/core';
export * from '@keepgoing/streams';
export * from '@keepgoing/async';
