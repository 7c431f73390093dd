// `epocuke test` does this by itself. With it, plain `npx cucumber-js` works here too.
import 'epocuke/typescript';
import 'epocuke/steps';
