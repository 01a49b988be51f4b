export * from '@mangler/node';
