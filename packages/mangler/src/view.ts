export * from '@mangler/view';
