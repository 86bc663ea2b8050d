// What the game has beyond facts.ts, and what its documentation says only in words.

function words(text: string): LuaSet<string> {
  const found = new LuaSet<string>();
  for (const [word] of string.gmatch(text, "%S+")) found.add(word);
  return found;
}

/** In the notation of facts.ts, where g stands for REPENTOGON. These come after the facts, and win. */
export const MORE_MEMBERS: Record<string, string | undefined> = {
  // The documentation gives no usable type for these.
  EntityLaser: "HomingType:int",
  RoomConfigRoom: "Mode:int/rp",
  RoomDescriptor: "Flags:int",
  // The game's own main.lua shows these.
  EntityPlayer: "GetMaxPoketItems():int DropPoketItem():void",
  _G: "StartDebug():void FontRenderSettings():FontRenderSettings/p",
  // From REPENTOGON's documentation. Its own classes are not here, so what would give one gives nil.
  ItemConfig: `GetCollectibles():ItemConfigList CanRerollCollectible():boolean/g
    GetTaggedItems():table/g IsValidTrinket():boolean/g`,
  MusicManager: `GetCurrentJingleID():int/g GetCurrentPitch():float/g PlayJingle():void/g
    SetCurrentPitch():void/g StopJingle():void/g`,
  Sprite: `ClearCustomChampionShader():void/g ClearCustomShader():void/g Continue():void/g
    ContinueOverlay():void/g Copy():Sprite/g GetAllAnimationData():table/g GetAllLayers():table/g
    GetAnimationData():userdata/g GetCurrentAnimationData():userdata/g GetLayer():userdata/g
    GetLayerFrameData():userdata/g GetNullFrame():userdata/g GetOverlayAnimationData():userdata/g
    GetOverlayLayerFrameData():userdata/g GetOverlayNullFrame():userdata/g GetRenderFlags():int/g
    GetSpritesheet():userdata/g HasCustomChampionShader():boolean/g HasCustomShader():boolean/g
    IsOverlayEventTriggered():boolean/g SetCustomChampionShader():void/g SetCustomShader():void/g
    SetOverlayLayerFrame():void/g SetRenderFlags():void/g SetSpritesheet():void/g
    StopOverlay():void/g WasOverlayEventTriggered():boolean/g`,
};

/**
 * Marked as Repentance's only because their arguments changed there. The documentation's branch
 * for Afterbirth+ has them.
 */
export const ALSO_IN_AFTERBIRTH: Record<string, string | undefined> = {
  _G: "Color",
  EntityFamiliar: "PickEnemyTarget",
  EntityNPC: "MakeChampion",
  EntityPickup: "Morph TryOpenChest",
  EntityPlayer: `AddCollectible AddTrinket AnimateCard AnimateCollectible AnimatePill AnimateTrinket
    CanAddCollectible CheckFamiliar DischargeActiveItem FireBomb FireBrimstone FireKnife FireTear
    FireTechLaser FireTechXLaser FullCharge GetActiveCharge GetActiveItem GetActiveSubCharge
    GetBatteryCharge GetCollectibleNum GetMultiShotParams GetTearHitParams HasCollectible
    HasInvincibility HasTrinket NeedsCharge QueueItem RemoveCollectible SetActiveCharge
    UseActiveItem UseCard UsePill`,
  Font: "DrawString DrawStringScaled DrawStringScaledUTF8 DrawStringUTF8",
  Game: `BombDamage BombExplosionEffects BombTearflagEffects ButterBeanFart ChangeRoom Fart
    MoveToRandomRoom ShowHallucination SpawnParticles StartRoomTransition UpdateStrangeAttractor`,
  GridEntityPit: "MakeBridge",
  Isaac: "CountEntities FindByType FindInRadius GetPlayer GetPlayerTypeByName",
  ItemPool: "GetCollectible GetPillEffect GetTrinket RemoveCollectible",
  Level: "ChangeRoom GetName GetRoomByIdx QueryRoomTypeIndex RemoveCurses",
  MusicManager: "Crossfade DisableLayer EnableLayer Fadein Fadeout IsLayerEnabled VolumeSlide",
  Room: "FindFreePickupSpawnPosition",
  SFXManager: "Play",
  Sprite: "RenderLayer SetFrame",
  TemporaryEffects: `AddCollectibleEffect AddNullEffect AddTrinketEffect RemoveCollectibleEffect
    RemoveNullEffect RemoveTrinketEffect`,
};

/** Functions that are called on a class, with a dot. */
export const STATICS = words(`Color.Lerp EntityEffect.IsPlayerCreep EntityFamiliar.GetOrbitDistance
  EntityLaser.CalculateEndPoint EntityLaser.ShootAngle EntityNPC.ThrowSpider
  ItemConfig.IsValidCollectible ItemConfig.ShouldAddCostumeOnPickup Seeds.CountUnlockedSeedEffects
  Seeds.GetSeedEffect Seeds.InitSeedInfo Seeds.IsSpecialSeed Seeds.IsStringValidSeed
  Seeds.Seed2String Seeds.String2Seed Vector.FromAngle`);

/** Members that give nil in a game where nothing special has happened. */
export const USUALLY_NIL = words(`Entity.Child Entity.Parent Entity.SpawnerEntity Entity.Target
  EntityLaser.BounceLaser EntityNPC.ChildNPC EntityNPC.EntityRef
  EntityNPC.ParentNPC EntityPlayer.GetActiveWeaponEntity EntityPlayer.GetNPCTarget
  EntityPlayer.GetOtherTwin EntityPlayer.GetSubPlayer EntityPlayer.GetTractorBeam
  EntityPlayer.ThrowHeldEntity EntityPtr.Ref EntityRef.Entity EntityTear.StickTarget
  QueueItemData.Item Room.GetDoor Room.GetGridEntity Room.GetGridEntityFromPos
  RoomDescriptor.OverrideData TemporaryEffects.GetCollectibleEffect TemporaryEffects.GetNullEffect
  TemporaryEffects.GetTrinketEffect`);

/** Members that give the object itself while it has no relatives. */
export const USUALLY_ITSELF = words(
  "Entity.GetLastChild Entity.GetLastParent EntityPlayer.GetMainTwin",
);

/** The game has one of each, or one for each room. A spec's change to one holds for all. */
export const PATCHED_AS_ONE = words("Game Level Room RoomDescriptor Seeds");

/** The classes that the game keeps out of the globals, and the owners that are no class. */
export const NOT_GLOBAL_CLASSES = [
  "List$",
  "^ItemConfig.",
  "^RoomConfig",
  "^PlayerTypes",
  "^intValues$",
  "^ModReference$",
  "^Game$",
  "^Isaac$",
  "^Input$",
  "^Options$",
  "^_G$",
];

export function parentOf(className: string): string | undefined {
  if (["EntityPtr", "EntityRef", "EntityList"].includes(className)) return undefined;
  if (className === "EntityDesc" || className === "GridEntityDesc") return undefined;
  return ["Entity", "GridEntity"].find((base) => base !== className && className.startsWith(base));
}
