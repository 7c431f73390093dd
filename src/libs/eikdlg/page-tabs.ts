// The tabs of a dialog with several pages, which take the navigation pane over while it runs.
import { Tabs } from '../../ui/navigation.js';
import { findFurniture } from '../eikcoctl/application/app-ui-factory.js';
import type { StatusModel } from '../eikcoctl/application/status-model.js';
import type { Dialog } from './dialog.js';

const MOST_SLOTS = 3;

export function showPageTabs({ dialog, guest }: Dialog): void {
  const paneModel = (): StatusModel | undefined => findFurniture(guest)?.statusPane?.model;
  const model = paneModel();
  if (!model || dialog.pages.length < 2) return;
  const { navigation, onTap } = model;
  const tabs = (dialog.tabs ??= new Tabs());
  if (navigation !== tabs) dialog.cleanUps.push(() => paneModel()?.update({ navigation, onTap }));
  tabs.tabs.splice(0, Infinity, ...dialog.pages.map(({ text }) => ({ text })));
  Object.assign(tabs, { active: dialog.activePage, slots: Math.min(MOST_SLOTS, dialog.pages.length) });
  model.update({ navigation: tabs, onTap: undefined });
}
