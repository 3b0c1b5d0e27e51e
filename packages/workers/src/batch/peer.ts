import { messageOf } from '@keepgoing/core/internal';

/** Awaits the import of an optional peer. If it is missing, the error says to install `packages`. */
export async function loadPeer<Module>(loading: Promise<Module>, packages: string): Promise<Module> {
  try {
    return await loading;
  } catch (cause) {
    if (!/^Cannot find (package|module)/.test(messageOf(cause))) throw cause;
    throw new Error(`an optional dependency of keepgoing is missing; run: npm install ${packages}`, { cause });
  }
}
