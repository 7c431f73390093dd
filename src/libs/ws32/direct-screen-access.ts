// Direct screen access: drawing outside redraws, on the promise to stop when the window's visible region changes.
import {
  declareExports,
  GuestObject,
  HostState,
  pointerTo,
  type Guest,
  leaveIfNull,
  type RequestStatus,
} from '../../abi/index.js';
import type { Region } from '../../graphics/region.js';
import type { Density } from '../../graphics/twips.js';
import { KErrCancel, KErrNoMemory, KErrNone } from '../../kernel/errors.js';
import { Leave } from '../../kernel/failures.js';
import type { Request } from '../../kernel/request.js';
import type { Window } from '../../services/display/window.js';
import { BitGc, createBitGc } from '../bitgdi/context.js';
import { createFbsScreenDeviceL, FbsScreenDevice, screenSurface } from '../bitgdi/devices.js';
import { errorOf } from '../efsrv/failures.js';
import { Active } from '../euser/active/active.js';
import { createActiveL, type HostActive } from '../euser/active/host-active.js';
import { GuestRegion } from '../euser/geometry/region.js';
import type { Surface } from '../gdi/device.js';
import { WsObject, wservPanic } from './connection.js';
import { WsSession } from './session.js';
import { WsWindow } from './window.js';

const EPriorityVeryHigh = 2000;
const EPriorityIdle = -100;
const [ETerminateRegion, ETerminateScreenMode] = [1, 2];

/** Completes a request, with the reason, when the region that it granted is no longer right. */
class Grant {
  readonly region: Region;
  private readonly request: Request;
  private readonly stopWatching: () => void;

  constructor(window: Window, status: RequestStatus) {
    const { display, screenRect } = window;
    const { size } = display;
    this.region = window.visibleRegion.tidied();
    this.request = status.begin();
    const check = (): void => {
      const now = window.visibleRegion;
      const hasMoved = window.screenRect.left !== screenRect.left || window.screenRect.top !== screenRect.top;
      if (display.size !== size) this.end(ETerminateScreenMode);
      else if (hasMoved || !now.subtract(this.region).isEmpty || !this.region.subtract(now).isEmpty)
        this.end(ETerminateRegion);
    };
    display.layoutListeners.add(check);
    this.stopWatching = () => display.layoutListeners.delete(check);
  }

  end(reason: number): void {
    this.stopWatching();
    this.request.complete(reason);
  }
}

const grants = new HostState<Grant>('direct screen access');
const restarters = new HostState<HostActive>('CDirectScreenAccess');

function createRegionL(guest: Guest, region: Region): GuestRegion {
  const result = guest.createL(GuestRegion);
  result.construct();
  result.region = region;
  if (!result.hasError) return result;
  guest.heap.free(result.address);
  throw new Leave(KErrNoMemory);
}

/** It looks like the screen, but draws on the window, which so keeps the picture when it is covered or faded. */
function directSurface(window: Window, density: Density): Surface {
  return Object.assign(screenSurface(window.display, density), {
    draw: ((draw) =>
      window.draw((painter) => {
        painter.origin = painter.place({ x: -window.screenRect.left, y: -window.screenRect.top });
        return draw(painter);
      })) satisfies Surface['draw'],
  });
}

class Observer extends GuestObject.extend('MDirectScreenAccess') {}

class DirectScreenAccess extends Active.extend('CDirectScreenAccess', {
  gc: ['iGc', pointerTo(() => BitGc)],
  device: ['iScreenDevice', pointerTo(() => FbsScreenDevice)],
  drawingRegion: ['iDrawingRegion', pointerTo(() => GuestRegion)],
  owner: ['iWindow', pointerTo(() => WsWindow)],
  observer: ['iAbort', pointerTo(() => Observer)],
}) {
  freeRegion(): void {
    this.drawingRegion?.clear();
    this.guest.heap.free(this.drawingRegion?.address ?? 0);
    this.drawingRegion = null;
  }
}

const { method, func, declarations } = declareExports({
  CDirectScreenAccess: DirectScreenAccess,
  RDirectScreenAccess: WsObject,
  MDirectScreenAccess: Observer,
  RWindowBase: WsWindow,
  RWsSession: WsSession,
});
export const directScreenAccessExports = declarations;

function createL(owner: WsWindow, observer: Observer, guest: Guest): DirectScreenAccess {
  const self = guest.createL(DirectScreenAccess);
  guest.cleanup.push(self);
  Object.assign(self, { owner, observer, priority: EPriorityVeryHigh });
  self.add();
  restarters.set(
    self,
    createActiveL(guest, EPriorityIdle, {
      run: function* (reason) {
        yield* observer.callVirtual('Restart', reason);
      },
    }),
  );
  self.device = createFbsScreenDeviceL(guest, directSurface(owner.window, guest.kernel.hardware));
  self.gc = leaveIfNull(createBitGc(guest, self.device));
  guest.cleanup.pop();
  return self;
}

func(
  'CDirectScreenAccess::NewL(RWsSession&, CWsScreenDevice&, RWindowBase&, MDirectScreenAccess&)',
  (_session, _device, owner, observer, guest) => createL(owner, observer, guest),
);
func(
  'CDirectScreenAccess::NewL(RWsSession&, CWsScreenDevice&, RWindowBase&, MDirectScreenAccess&, int)',
  (_session, _device, owner, observer, _tracksOnly, guest) => createL(owner, observer, guest),
);
method('CDirectScreenAccess::StartL()', (self, guest) => {
  if (self.isActive) throw wservPanic('directMisuse', 'direct screen access has already been started');
  const { window } = self.owner!;
  self.freeRegion();
  self.drawingRegion = createRegionL(guest, window.visibleRegion.tidied());
  const grant = grants.set(self, new Grant(window, self.status));
  self.setActive();
  self.gc!.activate(self.device);
  Object.assign(self.gc!.settings, {
    origin: { x: window.screenRect.left, y: window.screenRect.top },
    clipRegion: grant.region,
  });
});
method('CDirectScreenAccess::RunL()', function* (self) {
  const reason = self.status.value;
  const restarter = restarters.of(self);
  if (!restarter.isActive) restarter.completeSelf(reason);
  yield* self.observer!.callVirtual('AbortNow', reason);
});
method('CDirectScreenAccess::DoCancel()', (self) => grants.of(self).end(KErrCancel));
method('CDirectScreenAccess::~CDirectScreenAccess()', function* (self, guest) {
  yield* self.cancel();
  self.freeRegion();
  for (const part of [restarters.find(self), self.gc, self.device]) yield* guest.delete(part);
});

method('RDirectScreenAccess::RDirectScreenAccess()', (self) => self.attach());
method('RDirectScreenAccess::RDirectScreenAccess(RWsSession&)', (self, session) => self.attach(session));
for (const parameters of ['', 'int'] as const) {
  method(`RDirectScreenAccess::Construct(${parameters})`, (self: WsObject) => {
    self.wsHandle = self.connection.add({});
    return KErrNone;
  });
}
// The caller destroys the region.
method(
  'RDirectScreenAccess::Request(RRegion*&, TRequestStatus&, RWindowBase const&)',
  (self, result, status, { window }, guest) =>
    errorOf(() => {
      result.value = createRegionL(guest, window.visibleRegion.tidied()).address;
      grants.set(self, new Grant(window, status));
    }),
);
for (const member of ['Completed', 'Cancel'] as const) {
  method(`RDirectScreenAccess::${member}()`, (self) => grants.find(self)?.end(KErrCancel));
}
method('RDirectScreenAccess::Close()', (self) => {
  grants.find(self)?.end(KErrCancel);
  self.detach();
});
