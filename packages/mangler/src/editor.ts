export * from '@mangler/editor';
