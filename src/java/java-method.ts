// A method as one JVM has it. It gets its JavaScript, which all JVMs share, when it is first called.
import { ACC_NATIVE, ACC_STATIC, lineAt, type MethodInfo } from '../formats/java/class-file.js';
import { signatureOf } from '../formats/java/descriptors.js';
import type { JavaClass } from './java-class.js';
import type { JavaThread } from './java-thread.js';
import { bindNative } from './native-binding.js';
import { JavaError, type JavaValue } from './objects.js';
import type { JavaTask } from './task.js';
import { translate } from './translator/translate.js';
import type { MethodBody, Site, Translation } from './translator/translation.js';

/** By content, since equal class files are read only once. */
const translations = new WeakMap<MethodInfo, Translation>();

function* translateAndRun(this: JavaMethod, thread: JavaThread, ...values: JavaValue[]): JavaTask<JavaValue> {
  const { owner, info } = this;
  if (!translations.has(info)) {
    if (!info.code && !(info.flags & ACC_NATIVE)) throw new JavaError('java/lang/AbstractMethodError', this.fullName);
    translations.set(info, info.code ? translate(owner.file, info, info.code) : yield* bindNative(this));
  }
  this.adopt(translations.get(info)!);
  return yield* this.invoke(thread, values);
}

export class JavaMethod {
  readonly key: string;
  readonly isStatic: boolean;
  run: MethodBody = translateAndRun;
  /** Whether `run` returns the result itself, and not a task. */
  isPlain = false;
  sites: readonly Site[] = [];
  /** What each site has been resolved to. */
  links: unknown[] = [];

  constructor(
    readonly owner: JavaClass,
    readonly info: MethodInfo,
  ) {
    this.key = info.name + info.descriptor;
    this.isStatic = (info.flags & ACC_STATIC) !== 0;
    const translation = translations.get(info);
    if (translation) this.adopt(translation);
  }

  adopt({ run, isPlain, sites }: Translation): void {
    this.run = run;
    this.isPlain = isPlain;
    this.sites = sites;
    this.links = sites.map(() => undefined);
  }

  /** As in `java.lang.String.charAt(int)`. */
  get fullName(): string {
    return `${this.owner.javaName}.${signatureOf(this.info)}`;
  }

  /** `values` starts with the object, unless the method is static. */
  *invoke(thread: JavaThread, values: readonly JavaValue[]): JavaTask<JavaValue> {
    if (this.isPlain) return this.run(thread, ...values) as JavaValue;
    return yield* this.run(thread, ...values) as JavaTask<JavaValue>;
  }

  lineAt(pc: number): number | undefined {
    return this.info.code && lineAt(this.info.code, pc);
  }

  /** As in a Java stack trace: `a.B.run(B.java:12)`. */
  placeAt(pc: number): string {
    const { sourceFile } = this.owner.file;
    const source = sourceFile ? [sourceFile, this.lineAt(pc) ?? []].flat().join(':') : 'Unknown Source';
    return `${this.owner.javaName}.${this.info.name}(${this.info.code ? source : 'Native Method'})`;
  }
}
