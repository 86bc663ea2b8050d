// Written by scripts/apiFacts.ts. Corrections belong in additions.ts.
// Names, types and values of the game's Lua API, as wofsauge/IsaacDocs documents them at f4e6172.
// "Name():type" is a function, "Name:type" a field, and "NAME=value" a member of an enum, where
// "bit3" is a BitSet128. After a slash come the editions that have it, unless all do: a is
// Afterbirth+, r is Repentance, and p is Repentance+.

export const MEMBERS: Record<string, string> = {
  BitSet128: `
    __bnot():BitSet128/rp __bor():BitSet128/rp __band():BitSet128/rp __bxor():BitSet128/rp
    __shl():BitSet128/rp __shr():BitSet128/rp __eq():boolean/rp __lt():boolean/rp __le():boolean/rp
    Get():boolean/rp Set():void/rp __tostring():void/rp h:int/rp l:int/rp`,
  CardConfigList: `
    __len():int Get():userdata Size:int`,
  Color: `
    __mul():Color Lerp():Color Reset():void SetColorize():void SetOffset():void SetTint():void
    A:float B:float BO:float G:float GO:float R:float RO:float`,
  CostumeConfigList: `
    __len():int Get():userdata Size:int`,
  EffectList: `
    __len():int Get():TemporaryEffect Size:int`,
  Entity: `
    AddBurn():void/ar AddBurn():void/p AddCharmed():void/ar AddCharmed():void/p AddConfusion():void
    AddEntityFlags():void AddFear():void/ar AddFear():void/p AddFreeze():void/ar AddFreeze():void/p
    AddHealth():void AddMidasFreeze():void/ar AddMidasFreeze():void/p AddPoison():void/ar
    AddPoison():void/p AddShrink():void/ar AddShrink():void/p AddSlowing():void/ar
    AddSlowing():void/p AddVelocity():void/a AddVelocity():void/rp BloodExplode():void
    CanShutDoors():boolean ClearEntityFlags():void CollidesWithGrid():boolean Die():void
    Exists():boolean GetBossID():int GetColor():Color GetData():table GetDropRNG():RNG
    GetEntityFlags():int GetLastChild():Entity GetLastParent():Entity GetSprite():Sprite
    HasCommonParentWithEntity():boolean HasEntityFlags():boolean HasFullHealth():boolean
    HasMortalDamage():boolean IsActiveEnemy():boolean IsBoss():boolean IsDead():boolean
    IsEnemy():boolean IsFlying():boolean IsFrame():boolean IsInvincible():boolean
    IsVisible():boolean IsVulnerableEnemy():boolean Kill():void KillWithSource():void/p
    MultiplyFriction():void PostRender():void Remove():void RemoveStatusEffects():void
    Render():void RenderShadowLayer():boolean SetColor():void SetSize():void SetSpriteFrame():void
    SetSpriteOverlayFrame():void TakeDamage():boolean ToBomb():EntityBomb ToEffect():EntityEffect
    ToFamiliar():EntityFamiliar ToKnife():EntityKnife ToLaser():EntityLaser ToNPC():EntityNPC
    ToPickup():EntityPickup ToPlayer():EntityPlayer ToProjectile():EntityProjectile
    ToTear():EntityTear Update():void Child:Entity CollisionDamage:float Color:Color
    DepthOffset:float DropSeed:int EntityCollisionClass:EntityCollisionClass FlipX:boolean
    FrameCount:int Friction:float GridCollisionClass:EntityGridCollisionClass HitPoints:float
    Index:int InitSeed:int Mass:float MaxHitPoints:float Parent:Entity Position:Vector
    PositionOffset:Vector RenderZOffset:int Size:float SizeMulti:Vector
    SortingLayer:SortingLayer/rp SpawnerEntity:Entity SpawnerType:EntityType SpawnerVariant:int
    SpawnGridIndex:int SplatColor:Color SpriteOffset:Vector SpriteRotation:float SpriteScale:Vector
    SubType:int Target:Entity TargetPosition:Vector Type:EntityType Variant:int Velocity:Vector
    Visible:boolean`,
  EntityBomb: `
    AddTearFlags():void/rp ClearTearFlags():void/rp HasTearFlags():boolean/rp
    SetExplosionCountdown():void ExplosionDamage:float Flags:TearFlags IsFetus:boolean
    RadiusMultiplier:float`,
  EntityEffect: `
    FollowParent():void IsPlayerCreep():boolean SetDamageSource():void SetRadii():void
    SetTimeout():void DamageSource:int FallingAcceleration:float FallingSpeed:float
    IsFollowing:boolean LifeSpan:int m_Height:float MaxRadius:float MinRadius:float
    ParentOffset:Vector Rotation:float Scale:float State:int Timeout:int`,
  EntityFamiliar: `
    AddCoins():void AddHearts():void AddKeys():void AddToDelayed():void AddToFollowers():void
    AddToOrbit():void FireProjectile():EntityTear FollowParent():void FollowPosition():void
    GetOrbitDistance():Vector GetOrbitPosition():Vector MoveDelayed():void MoveDiagonally():void
    PickEnemyTarget():void/rp PlayChargeAnim():void PlayFloatAnim():void PlayShootAnim():void
    RecalculateOrbitOffset():int RemoveFromDelayed():void RemoveFromFollowers():void
    RemoveFromOrbit():void Shoot():void Coins:int FireCooldown:int HeadFrameDelay:int Hearts:int
    IsDelayed:boolean IsFollower:boolean Keys:int LastDirection:Direction MoveDirection:Direction
    OrbitAngleOffset:float OrbitDistance:Vector OrbitLayer:int OrbitSpeed:float Player:EntityPlayer
    RoomClearCount:int ShootDirection:Direction State:int`,
  EntityKnife: `
    AddTearFlags():void/rp ClearTearFlags():void/rp GetKnifeDistance():float
    GetKnifeVelocity():float GetRenderZ():int HasTearFlags():boolean/rp IsFlying():boolean
    Reset():void SetPathFollowSpeed():void Shoot():void Charge:float MaxDistance:float
    PathFollowSpeed:float PathOffset:float Rotation:float RotationOffset:float Scale:float
    TearFlags:TearFlags`,
  EntityLaser: `
    AddTearFlags():void/rp CalculateEndPoint():Vector ClearTearFlags():void/rp GetEndPoint():Vector
    GetNonOptimizedSamples():VectorList GetRenderZ():int GetSamples():VectorList
    HasTearFlags():boolean/rp IsCircleLaser():boolean IsSampleLaser():boolean
    SetActiveRotation():void SetBlackHpDropChance():void SetHomingType():void SetMaxDistance():void
    SetMultidimensionalTouched():void SetOneHit():void SetTimeout():void ShootAngle():EntityLaser
    Angle:float AngleDegrees:float BlackHpDropChance:float BounceLaser:Entity CurveStrength:float
    DisableFollowParent:boolean EndPoint:Vector FirstUpdate:boolean GridHit:boolean
    HomingLaser:HomingLaser HomingType:LaserHomingType IsActiveRotating:boolean LaserLength:float
    LastAngleDegrees:float MaxDistance:float OneHit:boolean ParentOffset:Vector Radius:float
    RotationDegrees:float RotationDelay:int RotationSpd:float SampleLaser:boolean Shrink:boolean
    StartAngleDegrees:float TearFlags:TearFlags Timeout:int`,
  EntityList: `
    __len():int Get():Entity Size:int`,
  EntityNPC: `
    AnimWalkFrame():void CalcTargetPosition():Vector CanBeDamagedFromVelocity():boolean
    CanReroll():boolean FireBossProjectiles():EntityProjectile FireProjectiles():void
    GetAliveEnemyCount():int GetBossColorIdx():int GetChampionColorIdx():ChampionColor
    GetPlayerTarget():Entity IsBoss():boolean IsChampion():boolean KillUnique():void
    MakeChampion():void/rp MakeSplat():EntityEffect Morph():boolean PlaySound():void
    QueryNPCsGroup():EntityList QueryNPCsSpawnerType():EntityList QueryNPCsType():EntityList
    ResetPathFinderTarget():void ThrowSpider():EntityNPC CanShutDoors:boolean ChildNPC:EntityNPC
    EntityRef:Entity GroupIdx:int I1:int I2:int ParentNPC:EntityNPC Pathfinder:PathFinder
    ProjectileCooldown:int ProjectileDelay:int Scale:float State:NpcState StateFrame:int V1:Vector
    V2:Vector`,
  EntityPickup: `
    AppearFast():void CanReroll():boolean GetCoinValue():int IsShopItem():boolean Morph():void/rp
    PlayDropSound():void PlayPickupSound():void TryOpenChest():boolean/rp AutoUpdatePrice:boolean
    Charge:int OptionsPickupIndex:int/rp Price:int ShopItemId:int State:int Timeout:int
    Touched:boolean Wait:int`,
  EntityPlayer: `
    AddBlackHearts():void AddBloodCharge():void/rp AddBlueFlies():Entity AddBlueSpider():Entity
    AddBombs():void AddBoneHearts():void AddBrokenHearts():void/rp AddCacheFlags():void
    AddCard():void AddCoins():void AddCollectible():void/r AddCollectible():void/p
    AddControlsCooldown():void AddCostume():void AddCurseMistEffect():void/rp
    AddDeadEyeCharge():void AddDollarBillEffect():void AddEternalHearts():void
    AddFriendlyDip():EntityFamiliar/rp AddGigaBombs():void/rp AddGoldenBomb():void
    AddGoldenHearts():void AddGoldenKey():void AddHearts():void AddItemWisp():EntityFamiliar/rp
    AddJarFlies():void AddJarHearts():void AddKeys():void AddMaxHearts():void
    AddMinisaac():EntityFamiliar/rp AddNullCostume():void AddPill():void
    AddPlayerFormCostume():void AddPoopMana():void/rp AddPrettyFly():void AddRottenHearts():void/rp
    AddSoulCharge():void/rp AddSoulHearts():void AddSwarmFlyOrbital():EntityFamiliar/rp
    AddTrinket():void/rp AddWisp():EntityFamiliar/rp AnimateAppear():void AnimateCard():void/rp
    AnimateCollectible():void/rp AnimateHappy():void AnimateLightTravel():void
    AnimatePickup():void/rp AnimatePill():void/rp AnimatePitfallIn():void AnimatePitfallOut():void
    AnimateSad():void AnimateTeleport():void AnimateTrapdoor():void AnimateTrinket():void/rp
    AreControlsEnabled():boolean AreOpposingShootDirectionsPressed():boolean
    CanAddCollectible():boolean/rp CanPickBlackHearts():boolean CanPickBoneHearts():boolean
    CanPickGoldenHearts():boolean CanPickRedHearts():boolean CanPickRottenHearts():boolean/rp
    CanPickSoulHearts():boolean CanPickupItem():boolean CanShoot():boolean CanTurnHead():boolean
    ChangePlayerType():void/rp CheckFamiliar():void/rp ClearCostumes():void
    ClearDeadEyeCharge():void ClearTemporaryEffects():void DischargeActiveItem():void/rp
    DonateLuck():void DoZitEffect():void DropPocketItem():void/rp DropTrinket():void
    EvaluateItems():void FireBomb():EntityBomb/rp FireBrimstone():EntityLaser/rp
    FireDelayedBrimstone():EntityLaser FireKnife():EntityKnife/rp FireTear():EntityTear/rp
    FireTechLaser():EntityLaser/rp FireTechXLaser():EntityLaser/rp FlushQueueItem():boolean
    FullCharge():boolean/rp GetActiveCharge():int/rp GetActiveItem():CollectibleType/rp
    GetActiveSubCharge():int/rp GetActiveWeaponEntity():Entity GetAimDirection():Vector
    GetBabySkin():BabySubType GetBatteryCharge():int/rp GetBlackHearts():int
    GetBloodCharge():int/rp GetBodyColor():SkinColor/rp GetBombFlags():int/a GetBombFlags():int/rp
    GetBombVariant():BombVariant GetBoneHearts():int GetBrokenHearts():int/rp GetCard():Card
    GetCardRNG():RNG GetCollectibleCount():int GetCollectibleNum():int/rp GetCollectibleRNG():RNG
    GetCostumeNullPos():Vector GetDamageCooldown():int GetEffectiveBloodCharge():int/rp
    GetEffectiveMaxHearts():int GetEffectiveSoulCharge():int/rp GetEffects():TemporaryEffects
    GetEternalHearts():int GetExtraLives():int GetFireDirection():Direction
    GetFlyingOffset():Vector GetGoldenHearts():int GetGreedDonationBreakChance():float
    GetHeadColor():SkinColor/rp GetHeadDirection():Direction GetHeartLimit():int GetHearts():int
    GetItemState():CollectibleType GetJarFlies():int GetJarHearts():int GetLaserOffset():Vector
    GetLastActionTriggers():int GetLastDamageFlags():int GetLastDamageSource():EntityRef
    GetLastDirection():Vector GetMainTwin():EntityPlayer/rp GetMaxHearts():int
    GetMaxPocketItems():int/rp GetMaxPoopMana():int/rp GetMaxTrinkets():int
    GetModelingClayEffect():CollectibleType/rp GetMovementDirection():Direction
    GetMovementInput():Vector GetMovementJoystick():Vector GetMovementVector():Vector
    GetMultiShotParams():MultiShotParams/r GetMultiShotPositionVelocity():PlayerTypesPosVel/ar
    GetName():string GetNPCTarget():Entity GetNumBlueFlies():int GetNumBlueSpiders():int
    GetNumBombs():int GetNumCoins():int GetNumGigaBombs():int/rp GetNumKeys():int
    GetOtherTwin():EntityPlayer/rp GetPill():PillColor GetPillRNG():RNG GetPlayerType():PlayerType
    GetPocketItem():PlayerPocketItem GetPoopMana():int/rp GetPoopSpell():PoopSpellType/rp
    GetRecentMovementVector():Vector GetRottenHearts():int/rp GetShootingInput():Vector
    GetShootingJoystick():Vector GetSmoothBodyRotation():float GetSoulCharge():int/rp
    GetSoulHearts():int GetSubPlayer():EntityPlayer GetTearHitParams():TearParams/rp
    GetTearMovementInheritance():Vector GetTearPoisonDamage():float GetTearRangeModifier():int
    GetTotalDamageTaken():int GetTractorBeam():Entity GetTrinket():TrinketType
    GetTrinketMultiplier():int GetTrinketRNG():RNG GetVelocityBeforeUpdate():Vector
    GetZodiacEffect():CollectibleType HasCollectible():boolean/rp HasCurseMistEffect():boolean/rp
    HasFullHearts():boolean HasFullHeartsAndSoulHearts():boolean HasGoldenBomb():boolean
    HasGoldenKey():boolean HasInvincibility():boolean/rp HasPlayerForm():boolean
    HasTimedItem():boolean HasTrinket():boolean/rp HasWeaponType():boolean InitBabySkin():void
    IsBlackHeart():boolean IsBoneHeart():boolean IsCoopGhost():boolean/rp
    IsExtraAnimationFinished():boolean IsFullSpriteRendering():boolean IsHeldItemVisible():boolean
    IsHoldingItem():boolean IsItemQueueEmpty():boolean IsP2Appearing():boolean
    IsPosInSpotLight():boolean IsSubPlayer():boolean NeedsCharge():boolean/rp
    PlayExtraAnimation():void QueueExtraAnimation():void QueueItem():void/rp
    RemoveBlackHeart():void RemoveBlueFly():void RemoveBlueSpider():void
    RemoveCollectible():void/rp RemoveCostume():void RemoveCurseMistEffect():void/rp
    RemoveGoldenBomb():void RemoveGoldenKey():void RemoveSkinCostume():void RenderBody():void
    RenderGlow():void RenderHead():void RenderTop():void ReplaceCostumeSprite():void
    ResetDamageCooldown():void ResetItemState():void RespawnFamiliars():void Revive():void
    SetActiveCharge():void/rp SetBloodCharge():void/rp SetCard():void SetFullHearts():void
    SetMinDamageCooldown():void SetPill():void SetPocketActiveItem():void/rp
    SetShootingCooldown():void SetSoulCharge():void/rp SetTargetTrapDoor():void/a
    ShootRedCandle():void SpawnMawOfVoid():EntityLaser StopExtraAnimation():void
    SwapActiveItems():void ThrowBlueSpider():Entity ThrowFriendlyDip():EntityFamiliar/rp
    ThrowHeldEntity():Entity/rp TriggerBookOfVirtues():void/rp TryHoldEntity():boolean/rp
    TryHoldTrinket():boolean TryRemoveCollectibleCostume():void TryRemoveNullCostume():void
    TryRemoveTrinket():boolean TryRemoveTrinketCostume():void TryUseKey():boolean
    UpdateCanShoot():void UseActiveItem():void/rp UseCard():void/rp UsePill():void/rp
    UsePoopSpell():void/rp WillPlayerRevive():boolean BabySkin:BabySubType CanFly:boolean
    ControllerIndex:int ControlsCooldown:int ControlsEnabled:boolean Damage:float FireDelay:float
    FriendBallEnemy:EntityDesc HeadFrameDelay:int IBSCharge:float/rp ItemHoldCooldown:int
    LaserColor:Color Luck:float MaxFireDelay:float MoveSpeed:float QueuedItem:QueueItemData
    SamsonBerserkCharge:int/rp SecondaryActiveItem:PlayerTypesActiveItemDesc/a ShotSpeed:float
    TearColor:Color TearFallingAcceleration:float TearFallingSpeed:float TearFlags:TearFlags
    TearHeight:float TearRange:float/rp TearsOffset:Vector`,
  EntityProjectile: `
    AddChangeFlags():void AddFallingAccel():void AddFallingSpeed():void AddHeight():void
    AddProjectileFlags():void AddScale():void ClearProjectileFlags():void/rp
    HasProjectileFlags():boolean/rp Acceleration:float ChangeFlags:ProjectileFlags
    ChangeTimeout:int ChangeVelocity:float CurvingStrength:float Damage:float DepthOffset:float
    FallingAccel:float FallingSpeed:float Height:float HomingStrength:float
    ProjectileFlags:ProjectileFlags Scale:float WiggleFrameOffset:int`,
  EntityPtr: `
    SetReference():void Ref:Entity`,
  EntityRef: `
    Entity:Entity IsCharmed:boolean IsFriendly:boolean Position:Vector SpawnerType:EntityType
    SpawnerVariant:int Type:EntityType Variant:int`,
  EntityTear: `
    AddTearFlags():void/rp ChangeVariant():void ClearTearFlags():void/rp HasTearFlags():boolean/rp
    ResetSpriteScale():void SetDeadEyeIntensity():void SetKnockbackMultiplier():void
    SetParentOffset():void SetWaitFrames():void BaseDamage:float BaseScale:float Bounced:boolean/a
    CanTriggerStreakEnd:boolean ContinueVelocity:Vector FallingAcceleration:float
    FallingSpeed:float Height:float HomingFriction:float KnockbackMultiplier:float
    ParentOffset:Vector PosDisplacement:Vector Rotation:float Scale:float StickDiff:Vector
    StickTarget:Entity StickTimer:int TearFlags:TearFlags TearIndex:int WaitFrames:int`,
  Font: `
    DrawString():void/r DrawString():void/p DrawStringScaled():void/rp
    DrawStringScaledUTF8():void/rp DrawStringUTF8():void/rp GetBaselineHeight():int
    GetCharacterWidth():int GetLineHeight():int GetStringWidth():int GetStringWidthUTF8():int
    IsLoaded():boolean Load():void SetMissingCharacter():void Unload():void`,
  FontRenderSettings: `
    EnableAutoWrap():void/p EnableTruncation():void/p GetAlignment():DrawStringAlignment/p
    GetLineHeightModifier():float/p GetMaxCharacters():int/p GetMissingCharacterOverride():int/p
    IsAutoWrapEnabled():boolean/p IsTruncationEnabled():boolean/p SetAlignment():void/p
    SetLineHeightModifier():void/p SetMaxCharacters():void/p SetMissingCharacterOverride():void/p`,
  Game: `
    AddDevilRoomDeal():void AddEncounteredBoss():void AddPixelation():void
    AddStageWithoutDamage():void AddStageWithoutHeartsPicked():void AddTreasureRoomsVisited():void
    BombDamage():void/rp BombExplosionEffects():void/rp BombTearflagEffects():void/rp
    ButterBeanFart():void/rp ChangeRoom():void/rp CharmFart():void ClearDonationModAngel():void
    ClearDonationModGreed():void ClearStagesWithoutDamage():void
    ClearStagesWithoutHeartsPicked():void Darken():void DonateAngel():void DonateGreed():void
    End():void Fadein():void/ar Fadein():void/p Fadeout():void/ar Fadeout():void/p Fart():void/rp
    FinishChallenge():void GetAmbush():Ambush GetDarknessModifier():float GetDevilRoomDeals():int
    GetDonationModAngel():int GetDonationModGreed():int GetFont():Font GetFrameCount():int
    GetGreedBossWaveNum():int GetGreedWavesNum():int GetHUD():HUD/rp GetItemOverlay():ItemOverlay
    GetItemPool():ItemPool GetLastDevilRoomStage():LevelStage GetLastLevelWithDamage():LevelStage
    GetLastLevelWithoutHalfHp():LevelStage GetLevel():Level GetNearestPlayer():EntityPlayer
    GetNumEncounteredBosses():int GetNumPlayers():int GetPlayer():EntityPlayer
    GetRandomPlayer():EntityPlayer GetRoom():Room GetScreenShakeCountdown():int GetSeeds():Seeds
    GetStagesWithoutDamage():int GetStagesWithoutHeartsPicked():int GetStateFlag():boolean
    GetTargetDarkness():float GetTreasureRoomVisitCount():int GetVictoryLap():int
    HasEncounteredBoss():boolean HasHallucination():boolean IsGreedMode():boolean
    IsPaused():boolean MakeShockwave():void/rp MoveToRandomRoom():void/rp NextVictoryLap():void
    Render():void RerollEnemy():boolean RerollLevelCollectibles():void RerollLevelPickups():void
    SetLastDevilRoomStage():void SetLastLevelWithDamage():void SetLastLevelWithoutHalfHp():void
    SetStateFlag():void ShakeScreen():void ShowFortune():void ShowHallucination():void/rp
    ShowRule():void Spawn():Entity SpawnEntityDesc():EntityNPC SpawnParticles():void/rp
    StartRoomTransition():void/rp StartStageTransition():void Update():void
    UpdateStrangeAttractor():void/rp BlueWombParTime:int BossRushParTime:int Challenge:Challenge
    Difficulty:Difficulty ScreenShakeOffset:Vector TimeCounter:int`,
  GridEntity: `
    Destroy():boolean DestroyWithSource():boolean/p GetGridIndex():int GetRNG():RNG/rp
    GetSaveState():GridEntityDesc GetSprite():Sprite/rp GetType():GridEntityType GetVariant():int
    Hurt():boolean HurtWithSource():boolean/p Init():void PostInit():void Render():void
    SetType():void SetVariant():void ToDoor():GridEntityDoor ToPit():GridEntityPit
    ToPoop():GridEntityPoop ToPressurePlate():GridEntityPressurePlate ToRock():GridEntityRock
    ToSpikes():GridEntitySpikes ToTNT():GridEntityTNT Update():void
    CollisionClass:GridCollisionClass Desc:GridEntityDesc Position:Vector State:int VarData:int`,
  GridEntityDesc: `
    Initialized:boolean SpawnCount:int SpawnSeed:int State:int Type:GridEntityType VarData:int
    VariableSeed:int Variant:int`,
  GridEntityDoor: `
    Bar():void CanBlowOpen():boolean Close():void GetSpriteOffset():Vector IsBusted():boolean
    IsKeyFamiliarTarget():boolean IsLocked():boolean IsOpen():boolean IsRoomType():boolean
    IsTargetRoomArcade():boolean Open():void SetLocked():void SetRoomTypes():void SpawnDust():void
    TryBlowOpen():boolean TryUnlock():boolean Busted:boolean CloseAnimation:string
    CurrentRoomType:RoomType Direction:Direction ExtraSprite:Sprite ExtraVisible:boolean
    LockedAnimation:string OpenAnimation:string OpenLockedAnimation:string PreviousState:int
    PreviousVariant:int Slot:DoorSlot TargetRoomIndex:int TargetRoomType:RoomType`,
  GridEntityPit: `
    MakeBridge():void/rp SetLadder():void UpdateCollision():void HasLadder:boolean`,
  GridEntityPoop: `
    ReduceSpawnRate():void RespawnRedPoop():void ReducedSpawnRate:boolean/a ReviveTimer:int
    StateAnimation:string UnderPlayer:boolean`,
  GridEntityPressurePlate: `
    Reward():void GreedModeRNG:RNG NextGreedAnimation:string TimerPlate:Sprite`,
  GridEntityRock: `
    GetBigRockFrame():int GetRubbleAnim():string GetSprite():Sprite SetBigRockFrame():void
    UpdateAnimFrame():void Anim:string FrameCnt:int RubbleAnim:string`,
  GridEntitySpikes: `
    Timeout:int`,
  GridEntityTNT: `
    FrameCnt:int`,
  HUD: `
    AssignPlayerHUDs():void/rp FlashChargeBar():void/rp InvalidateActiveItem():void/rp
    InvalidateCraftingItem():void/rp IsVisible():boolean/rp PostUpdate():void/rp Render():void/rp
    SetVisible():void/rp ShowFortuneText():void/rp ShowItemText():void/r ShowItemText():void/p
    Update():void/rp`,
  Input: `
    GetActionValue():float GetButtonValue():float GetMousePosition():Vector
    IsActionPressed():boolean IsActionTriggered():boolean IsButtonPressed():boolean
    IsButtonTriggered():boolean IsMouseBtnPressed():boolean`,
  Isaac: `
    AddCallback():void AddPillEffectToPool():PillColor AddPriorityCallback():void/rp
    ConsoleOutput():void CountBosses():int CountEnemies():int CountEntities():int/rp
    DebugString():void ExecuteCommand():string Explode():void FindByType():Entity[]/rp
    FindInRadius():Entity[]/rp GetBuiltInCallbackState():boolean/rp GetCallbacks():table/rp
    GetCardIdByName():Card GetChallenge():Challenge GetChallengeIdByName():Challenge
    GetCostumeIdByPath():int GetCurseIdByName():LevelCurse GetEntityTypeByName():EntityType
    GetEntityVariantByName():int GetFrameCount():int GetFreeNearPosition():Vector
    GetItemConfig():ItemConfig GetItemIdByName():CollectibleType GetMusicIdByName():Music
    GetPillEffectByName():PillEffect GetPlayer():EntityPlayer/rp
    GetPlayerTypeByName():PlayerType/rp GetRandomPosition():Vector GetRoomEntities():Entity[]
    GetScreenHeight():float/rp GetScreenPointScale():float/rp GetScreenWidth():float/rp
    GetSoundIdByName():SoundEffect GetTextWidth():int GetTime():int
    GetTrinketIdByName():TrinketType GridSpawn():GridEntity HasModData():boolean
    LoadModData():string RegisterMod():void RemoveCallback():void RemoveModData():void
    RenderScaledText():void RenderText():void RunCallback():void/rp RunCallbackWithParam():void/rp
    SaveModData():void ScreenToWorld():Vector ScreenToWorldDistance():Vector
    SetBuiltInCallbackState():void/rp Spawn():Entity WorldToRenderPosition():Vector
    WorldToScreen():Vector WorldToScreenDistance():Vector`,
  ItemConfig: `
    GetCard():ItemConfigCard GetCards():CardConfigList GetCollectible():ItemConfigItem
    GetCollectibles():userdata GetNullItem():ItemConfigItem GetNullItems():ItemConfigList
    GetPillEffect():ItemConfigPillEffect GetPillEffects():PillConfigList
    GetTrinket():ItemConfigItem GetTrinkets():ItemConfigList IsValidCollectible():boolean
    ShouldAddCostumeOnPickup():boolean`,
  ItemConfigCard: `
    IsAvailable():boolean/rp IsCard():boolean/rp IsRune():boolean/rp AchievementID:int
    AnnouncerDelay:int/rp AnnouncerVoice:int/rp CardType:int/rp Description:string
    GreedModeAllowed:boolean HudAnim:string ID:int MimicCharge:int/rp Name:string
    PickupSubtype:int/rp`,
  ItemConfigCostume: `
    Anm2Path:string HasOverlay:boolean HasSkinAlt:boolean ID:int IsFlying:boolean
    OverwriteColor:boolean Priority:int SkinColor:SkinColor`,
  ItemConfigItem: `
    HasTags():boolean/rp IsAvailable():boolean/rp IsCollectible():boolean IsNull():boolean
    IsTrinket():boolean AchievementID:int AddBlackHearts:int AddBombs:int AddCoins:int
    AddCostumeOnPickup:boolean/rp AddHearts:int AddKeys:int AddMaxHearts:int AddSoulHearts:int
    CacheFlags:int ChargeType:int/rp ClearEffectsOnRemove:boolean/rp Costume:ItemConfigCostume
    CraftingQuality:int/rp Description:string DevilPrice:int Discharged:boolean/a
    GfxFileName:string Hidden:boolean/rp ID:int InitCharge:int/rp MaxCharges:int MaxCooldown:int
    Name:string PassiveCache:boolean/rp PersistentEffect:boolean/rp Quality:int/rp ShopPrice:int/rp
    Special:boolean Tags:int/rp Type:ItemType`,
  ItemConfigList: `
    __len():int Get():userdata Size:int`,
  ItemConfigPillEffect: `
    IsAvailable():boolean/rp AchievementID:int AnnouncerDelay:int/rp AnnouncerVoice:int/rp
    AnnouncerVoiceSuper:int/rp EffectClass:int/rp EffectSubClass:int/rp GreedModeAllowed:boolean
    ID:int MimicCharge:int/rp Name:string`,
  ItemPool: `
    AddBibleUpgrade():void AddRoomBlacklist():void ForceAddPillEffect():PillColor GetCard():Card
    GetCollectible():CollectibleType/r GetCollectible():CollectibleType/p
    GetLastPool():ItemPoolType GetPill():PillColor GetPillEffect():PillEffect/rp
    GetPoolForRoom():ItemPoolType GetTrinket():TrinketType/rp IdentifyPill():void
    IsPillIdentified():boolean RemoveCollectible():boolean/rp RemoveTrinket():boolean
    ResetRoomBlacklist():void ResetTrinkets():void`,
  KColor: `
    Alpha:float Blue:float Green:float Red:float`,
  Level: `
    AddAngelRoomChance():void AddCurse():void ApplyBlueMapEffect():void ApplyCompassEffect():void
    ApplyMapEffect():void CanOpenChallengeRoom():boolean CanSpawnDevilRoom():boolean
    CanStageHaveCurseOfLabyrinth():boolean ChangeRoom():void/rp DisableDevilRoom():void
    ForceHorsemanBoss():boolean GetAbsoluteStage():LevelStage GetAngelRoomChance():float
    GetCanSeeEverything():boolean GetCurrentRoom():Room GetCurrentRoomDesc():RoomDescriptor
    GetCurrentRoomIndex():int GetCurseName():string GetCurses():LevelCurse
    GetDevilAngelRoomRNG():RNG GetDungeonPlacementSeed():int GetEnterPosition():Vector
    GetHeartPicked():boolean GetLastBossRoomListIndex():int GetLastRoomDesc():RoomDescriptor
    GetName():string/rp GetNonCompleteRoomIndex():int GetPlanetariumChance():float/rp
    GetPreviousRoomIndex():int GetRandomRoomIndex():int GetRoomByIdx():RoomDescriptor/rp
    GetRoomCount():int GetRooms():RoomDescriptorList GetStage():LevelStage GetStageType():StageType
    GetStartingRoomIndex():int GetStateFlag():boolean HasBossChallenge():boolean
    InitializeDevilAngelRoom():void IsAltStage():boolean IsAscent():boolean/rp
    IsDevilRoomDisabled():boolean IsNextStageAvailable():boolean IsPreAscent():boolean/rp
    MakeRedRoomDoor():boolean/rp QueryRoomTypeIndex():int/rp RemoveCompassEffect():void
    RemoveCurses():void/rp SetCanSeeEverything():void SetHeartPicked():void SetNextStage():void
    SetRedHeartDamage():void SetStage():void SetStateFlag():void ShowMap():void ShowName():void
    UncoverHiddenDoor():void Update():void UpdateVisibility():void DungeonReturnPosition:Vector
    DungeonReturnRoomIndex:int EnterDoor:int GreedModeWave:int LeaveDoor:int`,
  ModReference: `
    AddCallback():void AddPriorityCallback():void HasData():boolean LoadData():string
    RemoveCallback():void RemoveData():void SaveData():void Name:string`,
  MusicManager: `
    Crossfade():void/rp Disable():void DisableLayer():void/rp Enable():void EnableLayer():void/rp
    Fadein():void/rp Fadeout():void/rp GetCurrentMusicID():Music GetQueuedMusicID():Music
    IsEnabled():boolean IsLayerEnabled():boolean/rp Pause():void PitchSlide():void Play():void
    Queue():void ResetPitch():void Resume():void UpdateVolume():void VolumeSlide():void/rp`,
  Options: `
    AnnouncerVoiceMode:int/rp BulletVisibility:boolean/rp CameraStyle:int/rp ChargeBars:boolean/rp
    ConsoleFont:int/rp DebugConsoleEnabled:boolean/rp DisplayPopups:boolean/rp ExtraHUDStyle:int/rp
    FadedConsoleDisplay:boolean/rp Filter:boolean/rp FoundHUD:boolean/rp Fullscreen:boolean/rp
    Gamma:float/rp HUDOffset:float/rp JacobEsauControls:string/p Language:string/rp
    MapOpacity:float/rp MaxRenderScale:int/rp MaxScale:int/rp MouseControl:boolean/rp
    MusicVolume:float/rp PauseOnFocusLost:boolean/rp RumbleEnabled:boolean/rp
    SaveCommandHistory:boolean/rp SFXVolume:float/rp UseBorderlessFullscreen:boolean/rp
    VSync:boolean/rp`,
  PathFinder: `
    EvadeTarget():void FindGridPath():void GetEvadeMovementCountdown():int GetGridIndex():int
    HasDirectPath():boolean HasPathToPos():boolean MoveRandomly():boolean
    MoveRandomlyAxisAligned():void MoveRandomlyBoss():void Reset():void ResetMovementTarget():void
    SetCanCrushRocks():void UpdateGridIndex():void`,
  PillConfigList: `
    __len():int Get():userdata Size:int`,
  PlayerTypesActiveItemDesc: `
    BatteryCharge:int Charge:int Item:CollectibleType PartialCharge:float/r SubCharge:int/r
    TimedRechargeCooldown:int/r VarData:int/r`,
  PlayerTypesPosVel: `
    Position:Vector Velocity:Vector`,
  ProjectileParams: `
    Acceleration:float BulletFlags:int ChangeFlags:ProjectileFlags ChangeTimeout:int
    ChangeVelocity:float CircleAngle:float Color:Color CurvingStrength:float DepthOffset:float
    DotProductLimit:float FallingAccelModifier:float FallingSpeedModifier:float
    FireDirectionLimit:Vector GridCollision:boolean HeightModifier:float HomingStrength:float
    PositionOffset:Vector Scale:float Spread:float TargetPosition:Vector Variant:int
    VelocityMulti:float WiggleFrameOffset:int`,
  QueueItemData: `
    Charge:int Item:ItemConfigItem Touched:boolean`,
  RNG: `
    GetSeed():int Next():int RandomFloat():float RandomInt():int SetSeed():void`,
  Room: `
    DamageGrid():boolean DamageGridWithSource():boolean/p DestroyGrid():boolean
    DestroyGridWithSource():boolean/p EmitBloodFromWalls():void
    FindFreePickupSpawnPosition():Vector/rp FindFreeTilePosition():Vector GetAliveBossesCount():int
    GetAliveEnemiesCount():int GetAwardSeed():int GetBackdropType():BackdropType GetBossID():int
    GetBottomRightPos():Vector GetBrokenWatchState():int GetCenterPos():Vector
    GetClampedGridIndex():int GetClampedPosition():Vector GetDecorationSeed():int
    GetDeliriumDistance():int GetDevilRoomChance():float GetDoor():GridEntityDoor
    GetDoorSlotPosition():Vector GetDungeonRockIdx():int GetEnemyDamageInflicted():float/rp
    GetEntities():EntityList GetFrameCount():int GetGridCollision():GridCollisionClass
    GetGridCollisionAtPos():GridCollisionClass GetGridEntity():GridEntity
    GetGridEntityFromPos():GridEntity GetGridHeight():int GetGridIndex():int GetGridPath():int
    GetGridPathFromPos():int GetGridPosition():Vector GetGridSize():int GetGridWidth():int
    GetLaserTarget():Vector GetLavaIntensity():float/rp GetLightingAlpha():float
    GetLRoomAreaDesc():LRoomAreaDesc GetLRoomTileDesc():LRoomTileDesc GetRandomPosition():Vector
    GetRandomTileIndex():int GetRedHeartDamage():boolean GetRenderMode():RenderMode/rp
    GetRenderScrollOffset():Vector GetRenderSurfaceTopLeft():Vector GetRoomConfigStage():int
    GetRoomShape():RoomShape GetSecondBossID():int GetSeededCollectible():CollectibleType
    GetShopLevel():int GetSpawnSeed():int GetTintedRockIdx():int GetTopLeftPos():Vector
    GetType():RoomType GetWaterCurrent():Vector/rp HasCurseMist():boolean/rp HasLava():boolean/rp
    HasSlowDown():boolean HasTriggerPressurePlates():boolean HasWater():boolean
    HasWaterPits():boolean InvalidatePickupVision():void/rp IsAmbushActive():boolean
    IsAmbushDone():boolean IsClear():boolean IsCurrentRoomLastBoss():boolean
    IsDoorSlotAllowed():boolean IsFirstEnemyDead():boolean IsFirstVisit():boolean
    IsInitialized():boolean IsLShapedRoom():boolean IsMirrorWorld():boolean/rp
    IsPositionInRoom():boolean IsSacrificeDone():boolean KeepDoorsClosed():void
    MamaMegaExplosion():void MamaMegaExplosion():void/p PlayMusic():void RemoveDoor():void
    RemoveGridEntity():void Render():void RespawnEnemies():void ScreenWrapPosition():Vector
    SetAmbushDone():void SetBrokenWatchState():void SetCardAgainstHumanity():void SetClear():void
    SetFirstEnemyDead():void SetFloorColor():void SetGridPath():boolean SetRedHeartDamage():void
    SetSacrificeDone():void SetSlowDown():void SetWallColor():void ShopReshuffle():void
    ShopRestockFull():void ShopRestockPartial():void SpawnClearAward():void
    SpawnGridEntity():boolean StopRain():void/rp TriggerClear():void/rp TryMakeBridge():boolean
    TryPlaceLadder():void/a TrySpawnBlueWombDoor():boolean TrySpawnBossRushDoor():boolean
    TrySpawnDevilRoomDoor():boolean TrySpawnMegaSatanRoomDoor():boolean
    TrySpawnSecretExit():boolean/rp TrySpawnSecretShop():boolean/rp
    TrySpawnSpecialQuestDoor():boolean/rp TrySpawnTheVoidDoor():boolean TurnGold():void
    Update():void WorldToScreenPosition():Vector CheckLine():boolean`,
  RoomConfigEntries: `
    __len():int Get():RoomConfigEntry Size:int`,
  RoomConfigEntry: `
    Subtype:int Type:EntityType Variant:int Weight:float`,
  RoomConfigRoom: `
    Difficulty:int Doors:int Height:int InitialWeight:float Mode:userdata/rp Name:string
    OriginalVariant:int Shape:RoomShape SpawnCount:int Spawns:RoomConfigSpawns StageID:int
    Subtype:int Type:RoomType Variant:int Weight:float Width:int`,
  RoomConfigSpawn: `
    PickEntry():RoomConfigEntry Entries:RoomConfigEntries EntryCount:int SumWeights:float X:int
    Y:int`,
  RoomConfigSpawns: `
    __len():int Get():RoomConfigSpawn Size:int`,
  RoomDescriptor: `
    AllowedDoors:DoorSet AwardSeed:int ChallengeDone:boolean Clear:boolean ClearCount:int
    Data:RoomConfigRoom DecorationSeed:int DeliriumDistance:int DisplayFlags:int
    Flags:RoomDescriptor GridIndex:int HasWater:boolean ListIndex:int NoReward:boolean
    OverrideData:RoomConfigRoom PitsCount:int PoopCount:int PressurePlatesTriggered:boolean
    SacrificeDone:boolean SafeGridIndex:int ShopItemDiscountIdx:int ShopItemIdx:int SpawnSeed:int
    SurpriseMiniboss:boolean VisitedCount:int`,
  RoomDescriptorList: `
    __len():int Get():RoomDescriptor Size:int`,
  SFXManager: `
    AdjustPitch():void AdjustVolume():void GetAmbientSoundVolume():float IsPlaying():boolean
    Play():void/rp Preload():void SetAmbientSound():void Stop():void StopLoopingSounds():void`,
  Seeds: `
    AddSeedEffect():void CanAddSeedEffect():boolean ClearSeedEffects():void ClearStartSeed():void
    CountSeedEffects():int CountUnlockedSeedEffects():int ForgetStageSeed():void GetNextSeed():int
    GetPlayerInitSeed():int GetSeedEffect():SeedEffect GetStageSeed():int GetStartSeed():int
    GetStartSeedString():string HasSeedEffect():boolean InitSeedInfo():void IsCustomRun():boolean
    IsInitialized():boolean IsSeedComboBanned():boolean IsSpecialSeed():boolean
    IsStringValidSeed():boolean RemoveBlockingSeedEffects():void RemoveSeedEffect():void
    Reset():void Restart():void Seed2String():string SetStartSeed():void String2Seed():int`,
  Sprite: `
    GetAnimation():string/rp GetDefaultAnimation():string GetDefaultAnimationName():string
    GetFilename():string GetFrame():int GetLayerCount():int GetOverlayAnimation():string/rp
    GetOverlayFrame():int GetTexel():KColor IsEventTriggered():boolean IsFinished():boolean
    IsLoaded():boolean IsOverlayFinished():boolean IsOverlayPlaying():boolean IsPlaying():boolean
    Load():void LoadGraphics():void Play():void PlayOverlay():void PlayRandom():void Reload():void
    RemoveOverlay():void Render():void RenderLayer():void/rp ReplaceSpritesheet():void/ar
    ReplaceSpritesheet():boolean/p Reset():void SetAnimation():boolean SetFrame():void/rp
    SetLastFrame():void SetLayerFrame():void SetOverlayAnimation():boolean SetOverlayFrame():void
    SetOverlayRenderPriority():void Stop():void Update():void WasEventTriggered():boolean
    Color:Color FlipX:boolean FlipY:boolean Offset:Vector PlaybackSpeed:float Rotation:float
    Scale:Vector`,
  TearParams: `
    BombVariant:BombVariant TearColor:Color TearDamage:float TearFlags:TearFlags TearHeight:float
    TearScale:float TearVariant:TearVariant`,
  TemporaryEffect: `
    Cooldown:int Count:int Item:ItemConfigItem`,
  TemporaryEffects: `
    AddCollectibleEffect():void/rp AddNullEffect():void/rp AddTrinketEffect():void/rp
    ClearEffects():void GetCollectibleEffect():TemporaryEffect GetCollectibleEffectNum():int
    GetEffectsList():EffectList GetNullEffect():TemporaryEffect GetNullEffectNum():int
    GetTrinketEffect():TemporaryEffect GetTrinketEffectNum():int HasCollectibleEffect():boolean
    HasNullEffect():boolean HasTrinketEffect():boolean RemoveCollectibleEffect():void/rp
    RemoveNullEffect():void/rp RemoveTrinketEffect():void/rp`,
  Vector: `
    __add():Vector __div():Vector __mul():Vector __sub():Vector __unm():Vector Clamp():void
    Clamped():Vector Cross():float Distance():float DistanceSquared():float Dot():float
    FromAngle():Vector GetAngleDegrees():float Length():float LengthSquared():float Lerp():Vector
    Normalize():void Normalized():Vector Resize():void Resized():Vector Rotated():Vector
    __tostring():void/rp X:float Y:float`,
  VectorList: `
    __len():int Get():Vector Size:int`,
  _G: `
    BitSet128():BitSet128/rp Color():Color/rp EntityPtr():EntityPtr EntityRef():EntityRef
    Font():Font Game():Game KColor():KColor MusicManager():MusicManager
    ProjectileParams():ProjectileParams RegisterMod():ModReference RNG():RNG
    SFXManager():SFXManager Sprite():Sprite Vector():Vector GetPtrHash():int Random():int
    RandomVector():Vector`,
  intValues: `
    __len():int Get():userdata Size:int`,
};

export const ENUMS: Record<string, string> = {
  ActionTriggers: `
    ACTIONTRIGGER_BOMBPLACED=1 ACTIONTRIGGER_MOVED=2 ACTIONTRIGGER_SHOOTING=4
    ACTIONTRIGGER_CARDPILLUSED=8 ACTIONTRIGGER_ITEMACTIVATED=16 ACTIONTRIGGER_ITEMSDROPPED=32
    ACTIONTRIGGER_NONE=0`,
  ActiveSlot: `
    SLOT_PRIMARY=0/rp SLOT_SECONDARY=1/rp SLOT_POCKET=2/rp SLOT_POCKET2=3/rp`,
  BabySubType: `
    BABY_UNASSIGNED=-1 BABY_SPIDER=0 BABY_LOVE=1 BABY_BLOAT=2 BABY_WATER=3 BABY_PSY=4 BABY_CURSED=5
    BABY_TROLL=6 BABY_YBAB=7 BABY_COCKEYED=8 BABY_HOST=9 BABY_LOST=10 BABY_CUTE=11 BABY_CROW=12
    BABY_SHADOW=13 BABY_GLASS=14 BABY_GOLD=15 BABY_CY=16 BABY_BEAN=17 BABY_MAG=18 BABY_WRATH=19
    BABY_WRAPPED=20 BABY_BEGOTTEN=21 BABY_DEAD=22 BABY_FIGHTING=23 BABY_0=24 BABY_GLITCH=25
    BABY_MAGNET=26 BABY_BLACK=27 BABY_RED=28 BABY_WHITE=29 BABY_BLUE=30 BABY_RAGE=31 BABY_CRY=32
    BABY_YELLOW=33 BABY_LONG=34 BABY_GREEN=35 BABY_LIL=36 BABY_BIG=37 BABY_BROWN=38 BABY_NOOSE=39
    BABY_HIVE=40 BABY_BUDDY=41 BABY_COLORFUL=42 BABY_WHORE=43 BABY_CRACKED=44 BABY_DRIPPING=45
    BABY_BLINDING=46 BABY_SUCKY=47 BABY_DARK=48 BABY_PICKY=49 BABY_REVENGE=50 BABY_BELIAL=51
    BABY_SALE=52 BABY_GOAT=53 BABY_SUPER_GREED=54 BABY_MORT=55 BABY_APOLLYON=56 BABY_BONE=57
    BABY_BOUND=58 BABY_FOUND_SOUL=59/rp BABY_LOST_WHITE=60/rp BABY_LOST_BLACK=61/rp
    BABY_LOST_BLUE=62/rp BABY_LOST_GREY=63/rp BABY_WISP=64/rp BABY_DOUBLE=65/rp BABY_GLOWING=66/rp
    BABY_ILLUSION=67/rp BABY_HOPE=68/rp BABY_SOLOMON_A=69/rp BABY_SOLOMON_B=70/rp BABY_BASIC=71/rp`,
  BackdropType: `
    BACKDROP_NULL=0/rp BASEMENT=1/rp CELLAR=2/rp BURNT_BASEMENT=3/rp CAVES=4/rp CATACOMBS=5/rp
    FLOODED_CAVES=6/rp DEPTHS=7/rp NECROPOLIS=8/rp DANK_DEPTHS=9/rp WOMB=10/rp UTERO=11/rp
    SCARRED_WOMB=12/rp BLUE_WOMB=13/rp SHEOL=14/rp CATHEDRAL=15/rp DARKROOM=16/rp CHEST=17/rp
    MEGA_SATAN=18/rp LIBRARY=19/rp SHOP=20/rp ISAAC=21/rp BARREN=22/rp SECRET=23/rp DICE=24/rp
    ARCADE=25/rp ERROR_ROOM=26/rp BLUE_WOMB_PASS=27/rp GREED_SHOP=28/rp DUNGEON=29/rp
    SACRIFICE=30/rp DOWNPOUR=31/rp MINES=32/rp MAUSOLEUM=33/rp CORPSE=34/rp PLANETARIUM=35/rp
    DOWNPOUR_ENTRANCE=36/rp MINES_ENTRANCE=37/rp MAUSOLEUM_ENTRANCE=38/rp CORPSE_ENTRANCE=39/rp
    MAUSOLEUM2=40/rp MAUSOLEUM3=41/rp MAUSOLEUM4=42/rp CORPSE2=43/rp CORPSE3=44/rp DROSS=45/rp
    ASHPIT=46/rp GEHENNA=47/rp MORTIS=48/rp ISAACS_BEDROOM=49/rp HALLWAY=50/rp MOMS_BEDROOM=51/rp
    CLOSET=52/rp CLOSET_B=53/rp DOGMA=54/rp DUNGEON_GIDEON=55/rp DUNGEON_ROTGUT=56/rp
    DUNGEON_BEAST=57/rp MINES_SHAFT=58/rp ASHPIT_SHAFT=59/rp DARK_CLOSET=60/rp NUM_BACKDROPS=61/ar
    DEATHMATCH=61/p LIL_PORTAL=62/p NUM_BACKDROPS=63/p`,
  BatterySubType: `
    BATTERY_NORMAL=1/rp BATTERY_MICRO=2/rp BATTERY_MEGA=3/rp BATTERY_GOLDEN=4/rp`,
  BedSubType: `
    BED_ISAAC=0/rp BED_MOM=1/rp`,
  BombSubType: `
    BOMB_NORMAL=1 BOMB_DOUBLEPACK=2 BOMB_TROLL=3 BOMB_GOLDEN=4 BOMB_SUPERTROLL=5
    BOMB_GOLDENTROLL=6/rp BOMB_GIGA=7/rp`,
  BombVariant: `
    BOMB_NORMAL=0 BOMB_BIG=1 BOMB_DECOY=2 BOMB_TROLL=3 BOMB_SUPERTROLL=4 BOMB_POISON=5
    BOMB_POISON_BIG=6 BOMB_SAD=7 BOMB_HOT=8 BOMB_BUTT=9 BOMB_MR_MEGA=10 BOMB_BOBBY=11
    BOMB_GLITTER=12 BOMB_THROWABLE=13/rp BOMB_SMALL=14/rp BOMB_BRIMSTONE=15/rp BOMB_SAD_BLOOD=16/rp
    BOMB_GIGA=17/rp BOMB_GOLDENTROLL=18/rp BOMB_ROCKET=19/rp BOMB_ROCKET_GIGA=20/rp`,
  ButtonAction: `
    ACTION_LEFT=0 ACTION_RIGHT=1 ACTION_UP=2 ACTION_DOWN=3 ACTION_SHOOTLEFT=4 ACTION_SHOOTRIGHT=5
    ACTION_SHOOTUP=6 ACTION_SHOOTDOWN=7 ACTION_BOMB=8 ACTION_ITEM=9 ACTION_PILLCARD=10
    ACTION_DROP=11 ACTION_PAUSE=12 ACTION_MAP=13 ACTION_MENUCONFIRM=14 ACTION_MENUBACK=15
    ACTION_RESTART=16/ar ACTION_FULLSCREEN=16/p ACTION_FULLSCREEN=17/ar ACTION_MUTE=17/p
    ACTION_MUTE=18/ar ACTION_RESTART=18/p ACTION_JOINMULTIPLAYER=19 ACTION_MENULEFT=20
    ACTION_MENURIGHT=21 ACTION_MENUUP=22 ACTION_MENUDOWN=23 ACTION_MENULT=24/ar ACTION_MENULB=24/p
    ACTION_MENURT=25/ar ACTION_MENURB=25/p ACTION_MENUTAB=26/ar ACTION_MENULT=26/p
    ACTION_MENURT=27/p ACTION_MENUTAB=28/p ACTION_CONSOLE=28/ar ACTION_MENUEX=28/p
    ACTION_MENUTAB=29/p ACTION_EMOTES=30/p ACTION_CONSOLE=32/p`,
  CacheFlag: `
    CACHE_DAMAGE=1 CACHE_FIREDELAY=2 CACHE_SHOTSPEED=4 CACHE_RANGE=8 CACHE_SPEED=16
    CACHE_TEARFLAG=32 CACHE_TEARCOLOR=64 CACHE_FLYING=128 CACHE_WEAPON=256 CACHE_FAMILIARS=512
    CACHE_LUCK=1024 CACHE_SIZE=2048/rp CACHE_COLOR=4096/rp CACHE_PICKUP_VISION=8192/rp
    CACHE_ALL=65535 CACHE_TWIN_SYNC=2147483648/rp`,
  CallbackPriority: `
    IMPORTANT=-200/rp EARLY=-100/rp DEFAULT=0/rp LATE=100/rp`,
  Card: `
    CARD_RANDOM=-1 CARD_NULL=0 CARD_FOOL=1 CARD_MAGICIAN=2 CARD_HIGH_PRIESTESS=3 CARD_EMPRESS=4
    CARD_EMPEROR=5 CARD_HIEROPHANT=6 CARD_LOVERS=7 CARD_CHARIOT=8 CARD_JUSTICE=9 CARD_HERMIT=10
    CARD_WHEEL_OF_FORTUNE=11 CARD_STRENGTH=12 CARD_HANGED_MAN=13 CARD_DEATH=14 CARD_TEMPERANCE=15
    CARD_DEVIL=16 CARD_TOWER=17 CARD_STARS=18 CARD_MOON=19 CARD_SUN=20 CARD_JUDGEMENT=21
    CARD_WORLD=22 CARD_CLUBS_2=23 CARD_DIAMONDS_2=24 CARD_SPADES_2=25 CARD_HEARTS_2=26
    CARD_ACE_OF_CLUBS=27 CARD_ACE_OF_DIAMONDS=28 CARD_ACE_OF_SPADES=29 CARD_ACE_OF_HEARTS=30
    CARD_JOKER=31 RUNE_HAGALAZ=32 RUNE_JERA=33 RUNE_EHWAZ=34 RUNE_DAGAZ=35 RUNE_ANSUZ=36
    RUNE_PERTHRO=37 RUNE_BERKANO=38 RUNE_ALGIZ=39 RUNE_BLANK=40 RUNE_BLACK=41 CARD_CHAOS=42
    CARD_CREDIT=43 CARD_RULES=44 CARD_HUMANITY=45 CARD_SUICIDE_KING=46 CARD_GET_OUT_OF_JAIL=47
    CARD_QUESTIONMARK=48 CARD_DICE_SHARD=49 CARD_EMERGENCY_CONTACT=50 CARD_HOLY=51
    CARD_HUGE_GROWTH=52 CARD_ANCIENT_RECALL=53 CARD_ERA_WALK=54 RUNE_SHARD=55/rp
    CARD_REVERSE_FOOL=56/rp CARD_REVERSE_MAGICIAN=57/rp CARD_REVERSE_HIGH_PRIESTESS=58/rp
    CARD_REVERSE_EMPRESS=59/rp CARD_REVERSE_EMPEROR=60/rp CARD_REVERSE_HIEROPHANT=61/rp
    CARD_REVERSE_LOVERS=62/rp CARD_REVERSE_CHARIOT=63/rp CARD_REVERSE_JUSTICE=64/rp
    CARD_REVERSE_HERMIT=65/rp CARD_REVERSE_WHEEL_OF_FORTUNE=66/rp CARD_REVERSE_STRENGTH=67/rp
    CARD_REVERSE_HANGED_MAN=68/rp CARD_REVERSE_DEATH=69/rp CARD_REVERSE_TEMPERANCE=70/rp
    CARD_REVERSE_DEVIL=71/rp CARD_REVERSE_TOWER=72/rp CARD_REVERSE_STARS=73/rp
    CARD_REVERSE_MOON=74/rp CARD_REVERSE_SUN=75/rp CARD_REVERSE_JUDGEMENT=76/rp
    CARD_REVERSE_WORLD=77/rp CARD_CRACKED_KEY=78/rp CARD_QUEEN_OF_HEARTS=79/rp CARD_WILD=80/rp
    CARD_SOUL_ISAAC=81/rp CARD_SOUL_MAGDALENE=82/rp CARD_SOUL_CAIN=83/rp CARD_SOUL_JUDAS=84/rp
    CARD_SOUL_BLUEBABY=85/rp CARD_SOUL_EVE=86/rp CARD_SOUL_SAMSON=87/rp CARD_SOUL_AZAZEL=88/rp
    CARD_SOUL_LAZARUS=89/rp CARD_SOUL_EDEN=90/rp CARD_SOUL_LOST=91/rp CARD_SOUL_LILITH=92/rp
    CARD_SOUL_KEEPER=93/rp CARD_SOUL_APOLLYON=94/rp CARD_SOUL_FORGOTTEN=95/rp
    CARD_SOUL_BETHANY=96/rp CARD_SOUL_JACOB=97/rp NUM_CARDS=98/rp`,
  Challenge: `
    CHALLENGE_NULL=0 CHALLENGE_PITCH_BLACK=1 CHALLENGE_HIGH_BROW=2 CHALLENGE_HEAD_TRAUMA=3
    CHALLENGE_DARKNESS_FALLS=4 CHALLENGE_THE_TANK=5 CHALLENGE_SOLAR_SYSTEM=6
    CHALLENGE_SUICIDE_KING=7 CHALLENGE_CAT_GOT_YOUR_TONGUE=8 CHALLENGE_DEMO_MAN=9
    CHALLENGE_CURSED=10 CHALLENGE_GLASS_CANNON=11 CHALLENGE_WHEN_LIFE_GIVES_LEMONS=12
    CHALLENGE_BEANS=13 CHALLENGE_ITS_IN_THE_CARDS=14 CHALLENGE_SLOW_ROLL=15
    CHALLENGE_COMPUTER_SAVY=16 CHALLENGE_WAKA_WAKA=17 CHALLENGE_THE_HOST=18
    CHALLENGE_THE_FAMILY_MAN=19 CHALLENGE_PURIST=20 CHALLENGE_XXXXXXXXL=21 CHALLENGE_SPEED=22
    CHALLENGE_BLUE_BOMBER=23 CHALLENGE_PAY_TO_PLAY=24 CHALLENGE_HAVE_A_HEART=25 CHALLENGE_I_RULE=26
    CHALLENGE_BRAINS=27 CHALLENGE_PRIDE_DAY=28 CHALLENGE_ONANS_STREAK=29 CHALLENGE_GUARDIAN=30
    CHALLENGE_BACKASSWARDS=31 CHALLENGE_APRILS_FOOL=32 CHALLENGE_POKEY_MANS=33
    CHALLENGE_ULTRA_HARD=34 CHALLENGE_PONG=35 CHALLENGE_SCAT_MAN=36/rp CHALLENGE_BLOODY_MARY=37/rp
    CHALLENGE_BAPTISM_BY_FIRE=38/rp CHALLENGE_ISAACS_AWAKENING=39/rp CHALLENGE_SEEING_DOUBLE=40/rp
    CHALLENGE_PICA_RUN=41/rp CHALLENGE_HOT_POTATO=42/rp CHALLENGE_CANTRIPPED=43/rp
    CHALLENGE_RED_REDEMPTION=44/rp CHALLENGE_DELETE_THIS=45/rp NUM_CHALLENGES=46/rp`,
  ChampionColor: `
    RED=0/rp YELLOW=1/rp GREEN=2/rp ORANGE=3/rp BLUE=4/rp BLACK=5/rp WHITE=6/rp GREY=7/rp
    TRANSPARENT=8/rp FLICKER=9/rp PINK=10/rp PURPLE=11/rp DARK_RED=12/rp LIGHT_BLUE=13/rp
    CAMO=14/rp PULSE_GREEN=15/rp PULSE_GREY=16/rp FLY_PROTECTED=17/rp TINY=18/rp GIANT=19/rp
    PULSE_RED=20/rp SIZE_PULSE=21/rp KING=22/rp DEATH=23/rp BROWN=24/rp RAINBOW=25/rp`,
  ChestSubType: `
    CHEST_OPENED=0 CHEST_CLOSED=1`,
  CoinSubType: `
    COIN_PENNY=1 COIN_NICKEL=2 COIN_DIME=3 COIN_DOUBLEPACK=4 COIN_LUCKYPENNY=5 COIN_STICKYNICKEL=6
    COIN_GOLDEN=7/rp`,
  CollectibleType: `
    COLLECTIBLE_NULL=0 COLLECTIBLE_SAD_ONION=1 COLLECTIBLE_INNER_EYE=2 COLLECTIBLE_SPOON_BENDER=3
    COLLECTIBLE_CRICKETS_HEAD=4/rp COLLECTIBLE_MY_REFLECTION=5 COLLECTIBLE_NUMBER_ONE=6
    COLLECTIBLE_BLOOD_OF_THE_MARTYR=7/rp COLLECTIBLE_BROTHER_BOBBY=8 COLLECTIBLE_SKATOLE=9
    COLLECTIBLE_HALO_OF_FLIES=10 COLLECTIBLE_1UP=11/rp COLLECTIBLE_MAGIC_MUSHROOM=12
    COLLECTIBLE_VIRUS=13 COLLECTIBLE_ROID_RAGE=14 COLLECTIBLE_HEART=15 COLLECTIBLE_RAW_LIVER=16
    COLLECTIBLE_SKELETON_KEY=17 COLLECTIBLE_DOLLAR=18 COLLECTIBLE_BOOM=19
    COLLECTIBLE_TRANSCENDENCE=20 COLLECTIBLE_COMPASS=21 COLLECTIBLE_LUNCH=22 COLLECTIBLE_DINNER=23
    COLLECTIBLE_DESSERT=24 COLLECTIBLE_BREAKFAST=25 COLLECTIBLE_ROTTEN_MEAT=26
    COLLECTIBLE_WOODEN_SPOON=27 COLLECTIBLE_BELT=28 COLLECTIBLE_MOMS_UNDERWEAR=29
    COLLECTIBLE_MOMS_HEELS=30 COLLECTIBLE_MOMS_LIPSTICK=31 COLLECTIBLE_WIRE_COAT_HANGER=32
    COLLECTIBLE_BIBLE=33 COLLECTIBLE_BOOK_OF_BELIAL=34 COLLECTIBLE_NECRONOMICON=35
    COLLECTIBLE_POOP=36 COLLECTIBLE_MR_BOOM=37 COLLECTIBLE_TAMMYS_HEAD=38 COLLECTIBLE_MOMS_BRA=39
    COLLECTIBLE_KAMIKAZE=40 COLLECTIBLE_MOMS_PAD=41 COLLECTIBLE_BOBS_ROTTEN_HEAD=42
    COLLECTIBLE_TELEPORT=44 COLLECTIBLE_YUM_HEART=45 COLLECTIBLE_LUCKY_FOOT=46
    COLLECTIBLE_DOCTORS_REMOTE=47 COLLECTIBLE_CUPIDS_ARROW=48 COLLECTIBLE_SHOOP_DA_WHOOP=49
    COLLECTIBLE_STEVEN=50 COLLECTIBLE_PENTAGRAM=51 COLLECTIBLE_DR_FETUS=52 COLLECTIBLE_MAGNETO=53
    COLLECTIBLE_TREASURE_MAP=54 COLLECTIBLE_MOMS_EYE=55 COLLECTIBLE_LEMON_MISHAP=56
    COLLECTIBLE_DISTANT_ADMIRATION=57 COLLECTIBLE_BOOK_OF_SHADOWS=58
    COLLECTIBLE_BOOK_OF_BELIAL_PASSIVE=59/rp COLLECTIBLE_LADDER=60 COLLECTIBLE_CHARM_VAMPIRE=62
    COLLECTIBLE_BATTERY=63 COLLECTIBLE_STEAM_SALE=64 COLLECTIBLE_ANARCHIST_COOKBOOK=65
    COLLECTIBLE_HOURGLASS=66 COLLECTIBLE_SISTER_MAGGY=67 COLLECTIBLE_TECHNOLOGY=68
    COLLECTIBLE_CHOCOLATE_MILK=69 COLLECTIBLE_GROWTH_HORMONES=70 COLLECTIBLE_MINI_MUSH=71
    COLLECTIBLE_ROSARY=72 COLLECTIBLE_CUBE_OF_MEAT=73 COLLECTIBLE_QUARTER=74 COLLECTIBLE_PHD=75
    COLLECTIBLE_XRAY_VISION=76 COLLECTIBLE_MY_LITTLE_UNICORN=77
    COLLECTIBLE_BOOK_OF_REVELATIONS=78/rp COLLECTIBLE_MARK=79 COLLECTIBLE_PACT=80
    COLLECTIBLE_DEAD_CAT=81 COLLECTIBLE_LORD_OF_THE_PIT=82 COLLECTIBLE_THE_NAIL=83
    COLLECTIBLE_WE_NEED_TO_GO_DEEPER=84/rp COLLECTIBLE_DECK_OF_CARDS=85
    COLLECTIBLE_MONSTROS_TOOTH=86 COLLECTIBLE_LOKIS_HORNS=87 COLLECTIBLE_LITTLE_CHUBBY=88
    COLLECTIBLE_SPIDER_BITE=89 COLLECTIBLE_SMALL_ROCK=90 COLLECTIBLE_SPELUNKER_HAT=91
    COLLECTIBLE_SUPER_BANDAGE=92 COLLECTIBLE_GAMEKID=93 COLLECTIBLE_SACK_OF_PENNIES=94
    COLLECTIBLE_ROBO_BABY=95 COLLECTIBLE_LITTLE_CHAD=96 COLLECTIBLE_BOOK_OF_SIN=97
    COLLECTIBLE_RELIC=98 COLLECTIBLE_LITTLE_GISH=99 COLLECTIBLE_LITTLE_STEVEN=100
    COLLECTIBLE_HALO=101 COLLECTIBLE_MOMS_BOTTLE_OF_PILLS=102/rp COLLECTIBLE_COMMON_COLD=103
    COLLECTIBLE_PARASITE=104 COLLECTIBLE_D6=105 COLLECTIBLE_MR_MEGA=106
    COLLECTIBLE_PINKING_SHEARS=107 COLLECTIBLE_WAFER=108 COLLECTIBLE_MONEY_EQUALS_POWER=109/rp
    COLLECTIBLE_MOMS_CONTACTS=110 COLLECTIBLE_BEAN=111 COLLECTIBLE_GUARDIAN_ANGEL=112
    COLLECTIBLE_DEMON_BABY=113 COLLECTIBLE_MOMS_KNIFE=114 COLLECTIBLE_OUIJA_BOARD=115
    COLLECTIBLE_9_VOLT=116/rp COLLECTIBLE_DEAD_BIRD=117 COLLECTIBLE_BRIMSTONE=118
    COLLECTIBLE_BLOOD_BAG=119 COLLECTIBLE_ODD_MUSHROOM_THIN=120/rp
    COLLECTIBLE_ODD_MUSHROOM_LARGE=121/rp COLLECTIBLE_WHORE_OF_BABYLON=122
    COLLECTIBLE_MONSTER_MANUAL=123 COLLECTIBLE_DEAD_SEA_SCROLLS=124 COLLECTIBLE_BOBBY_BOMB=125
    COLLECTIBLE_RAZOR_BLADE=126 COLLECTIBLE_FORGET_ME_NOW=127 COLLECTIBLE_FOREVER_ALONE=128
    COLLECTIBLE_BUCKET_OF_LARD=129/rp COLLECTIBLE_PONY=130 COLLECTIBLE_BOMB_BAG=131
    COLLECTIBLE_LUMP_OF_COAL=132 COLLECTIBLE_GUPPYS_PAW=133 COLLECTIBLE_GUPPYS_TAIL=134
    COLLECTIBLE_IV_BAG=135 COLLECTIBLE_BEST_FRIEND=136 COLLECTIBLE_REMOTE_DETONATOR=137
    COLLECTIBLE_STIGMATA=138 COLLECTIBLE_MOMS_PURSE=139 COLLECTIBLE_BOBS_CURSE=140
    COLLECTIBLE_PAGEANT_BOY=141 COLLECTIBLE_SCAPULAR=142 COLLECTIBLE_SPEED_BALL=143
    COLLECTIBLE_BUM_FRIEND=144 COLLECTIBLE_GUPPYS_HEAD=145 COLLECTIBLE_PRAYER_CARD=146
    COLLECTIBLE_NOTCHED_AXE=147 COLLECTIBLE_INFESTATION=148 COLLECTIBLE_IPECAC=149
    COLLECTIBLE_TOUGH_LOVE=150 COLLECTIBLE_MULLIGAN=151 COLLECTIBLE_TECHNOLOGY_2=152
    COLLECTIBLE_MUTANT_SPIDER=153 COLLECTIBLE_CHEMICAL_PEEL=154 COLLECTIBLE_PEEPER=155
    COLLECTIBLE_HABIT=156 COLLECTIBLE_BLOODY_LUST=157 COLLECTIBLE_CRYSTAL_BALL=158
    COLLECTIBLE_SPIRIT_OF_THE_NIGHT=159/rp COLLECTIBLE_CRACK_THE_SKY=160 COLLECTIBLE_ANKH=161
    COLLECTIBLE_CELTIC_CROSS=162 COLLECTIBLE_GHOST_BABY=163 COLLECTIBLE_CANDLE=164
    COLLECTIBLE_CAT_O_NINE_TAILS=165/rp COLLECTIBLE_D20=166 COLLECTIBLE_HARLEQUIN_BABY=167
    COLLECTIBLE_EPIC_FETUS=168 COLLECTIBLE_POLYPHEMUS=169 COLLECTIBLE_DADDY_LONGLEGS=170
    COLLECTIBLE_SPIDER_BUTT=171 COLLECTIBLE_SACRIFICIAL_DAGGER=172 COLLECTIBLE_MITRE=173
    COLLECTIBLE_RAINBOW_BABY=174 COLLECTIBLE_DADS_KEY=175 COLLECTIBLE_STEM_CELLS=176
    COLLECTIBLE_PORTABLE_SLOT=177 COLLECTIBLE_HOLY_WATER=178 COLLECTIBLE_FATE=179
    COLLECTIBLE_BLACK_BEAN=180 COLLECTIBLE_WHITE_PONY=181 COLLECTIBLE_SACRED_HEART=182
    COLLECTIBLE_TOOTH_PICKS=183 COLLECTIBLE_HOLY_GRAIL=184 COLLECTIBLE_DEAD_DOVE=185
    COLLECTIBLE_BLOOD_RIGHTS=186 COLLECTIBLE_GUPPYS_HAIRBALL=187 COLLECTIBLE_ABEL=188
    COLLECTIBLE_SMB_SUPER_FAN=189 COLLECTIBLE_PYRO=190 COLLECTIBLE_3_DOLLAR_BILL=191
    COLLECTIBLE_TELEPATHY_BOOK=192 COLLECTIBLE_MEAT=193 COLLECTIBLE_MAGIC_8_BALL=194
    COLLECTIBLE_MOMS_COIN_PURSE=195 COLLECTIBLE_SQUEEZY=196 COLLECTIBLE_JESUS_JUICE=197
    COLLECTIBLE_BOX=198 COLLECTIBLE_MOMS_KEY=199 COLLECTIBLE_MOMS_EYESHADOW=200
    COLLECTIBLE_IRON_BAR=201 COLLECTIBLE_MIDAS_TOUCH=202 COLLECTIBLE_HUMBLEING_BUNDLE=203
    COLLECTIBLE_FANNY_PACK=204 COLLECTIBLE_SHARP_PLUG=205 COLLECTIBLE_GUILLOTINE=206
    COLLECTIBLE_BALL_OF_BANDAGES=207 COLLECTIBLE_CHAMPION_BELT=208 COLLECTIBLE_BUTT_BOMBS=209
    COLLECTIBLE_GNAWED_LEAF=210 COLLECTIBLE_SPIDERBABY=211 COLLECTIBLE_GUPPYS_COLLAR=212
    COLLECTIBLE_LOST_CONTACT=213 COLLECTIBLE_ANEMIC=214 COLLECTIBLE_GOAT_HEAD=215
    COLLECTIBLE_CEREMONIAL_ROBES=216 COLLECTIBLE_MOMS_WIG=217 COLLECTIBLE_PLACENTA=218
    COLLECTIBLE_OLD_BANDAGE=219 COLLECTIBLE_SAD_BOMBS=220 COLLECTIBLE_RUBBER_CEMENT=221
    COLLECTIBLE_ANTI_GRAVITY=222 COLLECTIBLE_PYROMANIAC=223 COLLECTIBLE_CRICKETS_BODY=224
    COLLECTIBLE_GIMPY=225 COLLECTIBLE_BLACK_LOTUS=226 COLLECTIBLE_PIGGY_BANK=227
    COLLECTIBLE_MOMS_PERFUME=228 COLLECTIBLE_MONSTROS_LUNG=229 COLLECTIBLE_ABADDON=230
    COLLECTIBLE_BALL_OF_TAR=231 COLLECTIBLE_STOP_WATCH=232 COLLECTIBLE_TINY_PLANET=233
    COLLECTIBLE_INFESTATION_2=234 COLLECTIBLE_E_COLI=236 COLLECTIBLE_DEATHS_TOUCH=237
    COLLECTIBLE_KEY_PIECE_1=238 COLLECTIBLE_KEY_PIECE_2=239 COLLECTIBLE_EXPERIMENTAL_TREATMENT=240
    COLLECTIBLE_CONTRACT_FROM_BELOW=241 COLLECTIBLE_INFAMY=242 COLLECTIBLE_TRINITY_SHIELD=243
    COLLECTIBLE_TECH_5=244 COLLECTIBLE_20_20=245 COLLECTIBLE_BLUE_MAP=246 COLLECTIBLE_BFFS=247
    COLLECTIBLE_HIVE_MIND=248 COLLECTIBLE_THERES_OPTIONS=249 COLLECTIBLE_BOGO_BOMBS=250
    COLLECTIBLE_STARTER_DECK=251 COLLECTIBLE_LITTLE_BAGGY=252 COLLECTIBLE_MAGIC_SCAB=253
    COLLECTIBLE_BLOOD_CLOT=254 COLLECTIBLE_SCREW=255 COLLECTIBLE_HOT_BOMBS=256
    COLLECTIBLE_FIRE_MIND=257 COLLECTIBLE_MISSING_NO=258 COLLECTIBLE_DARK_MATTER=259
    COLLECTIBLE_BLACK_CANDLE=260 COLLECTIBLE_PROPTOSIS=261 COLLECTIBLE_MISSING_PAGE_2=262
    COLLECTIBLE_CLEAR_RUNE=263/rp COLLECTIBLE_SMART_FLY=264 COLLECTIBLE_DRY_BABY=265
    COLLECTIBLE_JUICY_SACK=266 COLLECTIBLE_ROBO_BABY_2=267 COLLECTIBLE_ROTTEN_BABY=268
    COLLECTIBLE_HEADLESS_BABY=269 COLLECTIBLE_LEECH=270 COLLECTIBLE_MYSTERY_SACK=271
    COLLECTIBLE_BBF=272 COLLECTIBLE_BOBS_BRAIN=273 COLLECTIBLE_BEST_BUD=274
    COLLECTIBLE_LIL_BRIMSTONE=275 COLLECTIBLE_ISAACS_HEART=276 COLLECTIBLE_LIL_HAUNT=277
    COLLECTIBLE_DARK_BUM=278 COLLECTIBLE_BIG_FAN=279 COLLECTIBLE_SISSY_LONGLEGS=280
    COLLECTIBLE_PUNCHING_BAG=281 COLLECTIBLE_HOW_TO_JUMP=282 COLLECTIBLE_D100=283
    COLLECTIBLE_D4=284 COLLECTIBLE_D10=285 COLLECTIBLE_BLANK_CARD=286
    COLLECTIBLE_BOOK_OF_SECRETS=287 COLLECTIBLE_BOX_OF_SPIDERS=288 COLLECTIBLE_RED_CANDLE=289
    COLLECTIBLE_THE_JAR=290 COLLECTIBLE_FLUSH=291 COLLECTIBLE_SATANIC_BIBLE=292
    COLLECTIBLE_HEAD_OF_KRAMPUS=293 COLLECTIBLE_BUTTER_BEAN=294 COLLECTIBLE_MAGIC_FINGERS=295
    COLLECTIBLE_CONVERTER=296 COLLECTIBLE_BLUE_BOX=297 COLLECTIBLE_UNICORN_STUMP=298
    COLLECTIBLE_TAURUS=299 COLLECTIBLE_ARIES=300 COLLECTIBLE_CANCER=301 COLLECTIBLE_LEO=302
    COLLECTIBLE_VIRGO=303 COLLECTIBLE_LIBRA=304 COLLECTIBLE_SCORPIO=305 COLLECTIBLE_SAGITTARIUS=306
    COLLECTIBLE_CAPRICORN=307 COLLECTIBLE_AQUARIUS=308 COLLECTIBLE_PISCES=309
    COLLECTIBLE_EVES_MASCARA=310 COLLECTIBLE_JUDAS_SHADOW=311 COLLECTIBLE_MAGGYS_BOW=312
    COLLECTIBLE_HOLY_MANTLE=313 COLLECTIBLE_THUNDER_THIGHS=314 COLLECTIBLE_STRANGE_ATTRACTOR=315
    COLLECTIBLE_CURSED_EYE=316 COLLECTIBLE_MYSTERIOUS_LIQUID=317 COLLECTIBLE_GEMINI=318
    COLLECTIBLE_CAINS_OTHER_EYE=319 COLLECTIBLE_BLUE_BABYS_ONLY_FRIEND=320/rp
    COLLECTIBLE_SAMSONS_CHAINS=321 COLLECTIBLE_MONGO_BABY=322 COLLECTIBLE_ISAACS_TEARS=323
    COLLECTIBLE_UNDEFINED=324 COLLECTIBLE_SCISSORS=325 COLLECTIBLE_BREATH_OF_LIFE=326
    COLLECTIBLE_POLAROID=327 COLLECTIBLE_NEGATIVE=328 COLLECTIBLE_LUDOVICO_TECHNIQUE=329
    COLLECTIBLE_SOY_MILK=330 COLLECTIBLE_GODHEAD=331 COLLECTIBLE_LAZARUS_RAGS=332
    COLLECTIBLE_MIND=333 COLLECTIBLE_BODY=334 COLLECTIBLE_SOUL=335 COLLECTIBLE_DEAD_ONION=336
    COLLECTIBLE_BROKEN_WATCH=337 COLLECTIBLE_BOOMERANG=338 COLLECTIBLE_SAFETY_PIN=339
    COLLECTIBLE_CAFFEINE_PILL=340 COLLECTIBLE_TORN_PHOTO=341 COLLECTIBLE_BLUE_CAP=342
    COLLECTIBLE_LATCH_KEY=343 COLLECTIBLE_MATCH_BOOK=344 COLLECTIBLE_SYNTHOIL=345
    COLLECTIBLE_SNACK=346 COLLECTIBLE_DIPLOPIA=347 COLLECTIBLE_PLACEBO=348
    COLLECTIBLE_WOODEN_NICKEL=349 COLLECTIBLE_TOXIC_SHOCK=350 COLLECTIBLE_MEGA_BEAN=351
    COLLECTIBLE_GLASS_CANNON=352 COLLECTIBLE_BOMBER_BOY=353 COLLECTIBLE_CRACK_JACKS=354
    COLLECTIBLE_MOMS_PEARLS=355 COLLECTIBLE_CAR_BATTERY=356 COLLECTIBLE_BOX_OF_FRIENDS=357
    COLLECTIBLE_THE_WIZ=358 COLLECTIBLE_8_INCH_NAILS=359 COLLECTIBLE_INCUBUS=360
    COLLECTIBLE_FATES_REWARD=361 COLLECTIBLE_LIL_CHEST=362 COLLECTIBLE_SWORN_PROTECTOR=363
    COLLECTIBLE_FRIEND_ZONE=364 COLLECTIBLE_LOST_FLY=365 COLLECTIBLE_SCATTER_BOMBS=366
    COLLECTIBLE_STICKY_BOMBS=367 COLLECTIBLE_EPIPHORA=368 COLLECTIBLE_CONTINUUM=369
    COLLECTIBLE_MR_DOLLY=370 COLLECTIBLE_CURSE_OF_THE_TOWER=371 COLLECTIBLE_CHARGED_BABY=372
    COLLECTIBLE_DEAD_EYE=373 COLLECTIBLE_HOLY_LIGHT=374 COLLECTIBLE_HOST_HAT=375
    COLLECTIBLE_RESTOCK=376 COLLECTIBLE_BURSTING_SACK=377 COLLECTIBLE_NUMBER_TWO=378
    COLLECTIBLE_PUPULA_DUPLEX=379 COLLECTIBLE_PAY_TO_PLAY=380 COLLECTIBLE_EDENS_BLESSING=381
    COLLECTIBLE_FRIEND_BALL=382 COLLECTIBLE_TEAR_DETONATOR=383 COLLECTIBLE_LIL_GURDY=384
    COLLECTIBLE_BUMBO=385 COLLECTIBLE_D12=386 COLLECTIBLE_CENSER=387 COLLECTIBLE_KEY_BUM=388
    COLLECTIBLE_RUNE_BAG=389 COLLECTIBLE_SERAPHIM=390 COLLECTIBLE_BETRAYAL=391
    COLLECTIBLE_ZODIAC=392 COLLECTIBLE_SERPENTS_KISS=393 COLLECTIBLE_MARKED=394
    COLLECTIBLE_TECH_X=395 COLLECTIBLE_VENTRICLE_RAZOR=396 COLLECTIBLE_TRACTOR_BEAM=397
    COLLECTIBLE_GODS_FLESH=398 COLLECTIBLE_MAW_OF_THE_VOID=399/rp COLLECTIBLE_SPEAR_OF_DESTINY=400
    COLLECTIBLE_EXPLOSIVO=401 COLLECTIBLE_CHAOS=402 COLLECTIBLE_SPIDER_MOD=403
    COLLECTIBLE_FARTING_BABY=404 COLLECTIBLE_GB_BUG=405 COLLECTIBLE_D8=406 COLLECTIBLE_PURITY=407
    COLLECTIBLE_ATHAME=408 COLLECTIBLE_EMPTY_VESSEL=409 COLLECTIBLE_EVIL_EYE=410
    COLLECTIBLE_LUSTY_BLOOD=411 COLLECTIBLE_CAMBION_CONCEPTION=412
    COLLECTIBLE_IMMACULATE_CONCEPTION=413 COLLECTIBLE_MORE_OPTIONS=414
    COLLECTIBLE_CROWN_OF_LIGHT=415 COLLECTIBLE_DEEP_POCKETS=416 COLLECTIBLE_SUCCUBUS=417
    COLLECTIBLE_FRUIT_CAKE=418 COLLECTIBLE_TELEPORT_2=419 COLLECTIBLE_BLACK_POWDER=420
    COLLECTIBLE_KIDNEY_BEAN=421 COLLECTIBLE_GLOWING_HOUR_GLASS=422
    COLLECTIBLE_CIRCLE_OF_PROTECTION=423 COLLECTIBLE_SACK_HEAD=424 COLLECTIBLE_NIGHT_LIGHT=425
    COLLECTIBLE_OBSESSED_FAN=426 COLLECTIBLE_MINE_CRAFTER=427 COLLECTIBLE_PJS=428
    COLLECTIBLE_HEAD_OF_THE_KEEPER=429 COLLECTIBLE_PAPA_FLY=430
    COLLECTIBLE_MULTIDIMENSIONAL_BABY=431 COLLECTIBLE_GLITTER_BOMBS=432 COLLECTIBLE_MY_SHADOW=433
    COLLECTIBLE_JAR_OF_FLIES=434 COLLECTIBLE_LIL_LOKI=435 COLLECTIBLE_MILK=436 COLLECTIBLE_D7=437
    COLLECTIBLE_BINKY=438 COLLECTIBLE_MOMS_BOX=439 COLLECTIBLE_KIDNEY_STONE=440
    COLLECTIBLE_MEGA_BLAST=441/rp COLLECTIBLE_DARK_PRINCES_CROWN=442/rp COLLECTIBLE_APPLE=443
    COLLECTIBLE_LEAD_PENCIL=444 COLLECTIBLE_DOG_TOOTH=445 COLLECTIBLE_DEAD_TOOTH=446
    COLLECTIBLE_LINGER_BEAN=447 COLLECTIBLE_SHARD_OF_GLASS=448 COLLECTIBLE_METAL_PLATE=449
    COLLECTIBLE_EYE_OF_GREED=450 COLLECTIBLE_TAROT_CLOTH=451 COLLECTIBLE_VARICOSE_VEINS=452
    COLLECTIBLE_COMPOUND_FRACTURE=453 COLLECTIBLE_POLYDACTYLY=454 COLLECTIBLE_DADS_LOST_COIN=455
    COLLECTIBLE_MIDNIGHT_SNACK=456/rp COLLECTIBLE_CONE_HEAD=457 COLLECTIBLE_BELLY_BUTTON=458
    COLLECTIBLE_SINUS_INFECTION=459 COLLECTIBLE_GLAUCOMA=460 COLLECTIBLE_PARASITOID=461
    COLLECTIBLE_EYE_OF_BELIAL=462 COLLECTIBLE_SULFURIC_ACID=463 COLLECTIBLE_GLYPH_OF_BALANCE=464
    COLLECTIBLE_ANALOG_STICK=465 COLLECTIBLE_CONTAGION=466 COLLECTIBLE_FINGER=467
    COLLECTIBLE_SHADE=468 COLLECTIBLE_DEPRESSION=469 COLLECTIBLE_HUSHY=470
    COLLECTIBLE_LIL_MONSTRO=471 COLLECTIBLE_KING_BABY=472 COLLECTIBLE_BIG_CHUBBY=473
    COLLECTIBLE_BROKEN_GLASS_CANNON=474/rp COLLECTIBLE_PLAN_C=475 COLLECTIBLE_D1=476
    COLLECTIBLE_VOID=477 COLLECTIBLE_PAUSE=478 COLLECTIBLE_SMELTER=479 COLLECTIBLE_COMPOST=480
    COLLECTIBLE_DATAMINER=481 COLLECTIBLE_CLICKER=482 COLLECTIBLE_MAMA_MEGA=483
    COLLECTIBLE_WAIT_WHAT=484 COLLECTIBLE_CROOKED_PENNY=485 COLLECTIBLE_DULL_RAZOR=486
    COLLECTIBLE_POTATO_PEELER=487 COLLECTIBLE_METRONOME=488 COLLECTIBLE_D_INFINITY=489/rp
    COLLECTIBLE_EDENS_SOUL=490 COLLECTIBLE_ACID_BABY=491 COLLECTIBLE_YO_LISTEN=492
    COLLECTIBLE_ADRENALINE=493/rp COLLECTIBLE_JACOBS_LADDER=494 COLLECTIBLE_GHOST_PEPPER=495
    COLLECTIBLE_EUTHANASIA=496 COLLECTIBLE_CAMO_UNDIES=497 COLLECTIBLE_DUALITY=498
    COLLECTIBLE_EUCHARIST=499 COLLECTIBLE_SACK_OF_SACKS=500 COLLECTIBLE_GREEDS_GULLET=501
    COLLECTIBLE_LARGE_ZIT=502 COLLECTIBLE_LITTLE_HORN=503 COLLECTIBLE_BROWN_NUGGET=504
    COLLECTIBLE_POKE_GO=505 COLLECTIBLE_BACKSTABBER=506 COLLECTIBLE_SHARP_STRAW=507
    COLLECTIBLE_MOMS_RAZOR=508 COLLECTIBLE_BLOODSHOT_EYE=509 COLLECTIBLE_DELIRIOUS=510
    COLLECTIBLE_ANGRY_FLY=511 COLLECTIBLE_BLACK_HOLE=512 COLLECTIBLE_BOZO=513
    COLLECTIBLE_BROKEN_MODEM=514 COLLECTIBLE_MYSTERY_GIFT=515 COLLECTIBLE_SPRINKLER=516
    COLLECTIBLE_FAST_BOMBS=517 COLLECTIBLE_BUDDY_IN_A_BOX=518 COLLECTIBLE_LIL_DELIRIUM=519
    COLLECTIBLE_JUMPER_CABLES=520 COLLECTIBLE_COUPON=521 COLLECTIBLE_TELEKINESIS=522
    COLLECTIBLE_MOVING_BOX=523 COLLECTIBLE_TECHNOLOGY_ZERO=524 COLLECTIBLE_LEPROSY=525/rp
    COLLECTIBLE_7_SEALS=526/rp COLLECTIBLE_MR_ME=527 COLLECTIBLE_ANGELIC_PRISM=528
    COLLECTIBLE_POP=529 COLLECTIBLE_DEATHS_LIST=530/rp COLLECTIBLE_HAEMOLACRIA=531
    COLLECTIBLE_LACHRYPHAGY=532 COLLECTIBLE_TRISAGION=533 COLLECTIBLE_SCHOOLBAG=534
    COLLECTIBLE_BLANKET=535 COLLECTIBLE_SACRIFICIAL_ALTAR=536 COLLECTIBLE_LIL_SPEWER=537
    COLLECTIBLE_MARBLES=538 COLLECTIBLE_MYSTERY_EGG=539 COLLECTIBLE_FLAT_STONE=540
    COLLECTIBLE_MARROW=541 COLLECTIBLE_SLIPPED_RIB=542 COLLECTIBLE_HALLOWED_GROUND=543
    COLLECTIBLE_POINTY_RIB=544 COLLECTIBLE_BOOK_OF_THE_DEAD=545 COLLECTIBLE_DADS_RING=546
    COLLECTIBLE_DIVORCE_PAPERS=547 COLLECTIBLE_JAW_BONE=548 COLLECTIBLE_BRITTLE_BONES=549
    COLLECTIBLE_BROKEN_SHOVEL_1=550/rp COLLECTIBLE_BROKEN_SHOVEL_2=551 COLLECTIBLE_MOMS_SHOVEL=552
    COLLECTIBLE_MUCORMYCOSIS=553/rp COLLECTIBLE_2SPOOKY=554/rp COLLECTIBLE_GOLDEN_RAZOR=555/rp
    COLLECTIBLE_SULFUR=556/rp COLLECTIBLE_FORTUNE_COOKIE=557/rp COLLECTIBLE_EYE_SORE=558/rp
    COLLECTIBLE_120_VOLT=559/rp COLLECTIBLE_IT_HURTS=560/rp COLLECTIBLE_ALMOND_MILK=561/rp
    COLLECTIBLE_ROCK_BOTTOM=562/rp COLLECTIBLE_NANCY_BOMBS=563/rp COLLECTIBLE_BAR_OF_SOAP=564/rp
    COLLECTIBLE_BLOOD_PUPPY=565/rp COLLECTIBLE_DREAM_CATCHER=566/rp
    COLLECTIBLE_PASCHAL_CANDLE=567/rp COLLECTIBLE_DIVINE_INTERVENTION=568/rp
    COLLECTIBLE_BLOOD_OATH=569/rp COLLECTIBLE_PLAYDOUGH_COOKIE=570/rp COLLECTIBLE_SOCKS=571/rp
    COLLECTIBLE_EYE_OF_THE_OCCULT=572/rp COLLECTIBLE_IMMACULATE_HEART=573/rp
    COLLECTIBLE_MONSTRANCE=574/rp COLLECTIBLE_INTRUDER=575/rp COLLECTIBLE_DIRTY_MIND=576/rp
    COLLECTIBLE_DAMOCLES=577/rp COLLECTIBLE_FREE_LEMONADE=578/rp COLLECTIBLE_SPIRIT_SWORD=579/rp
    COLLECTIBLE_RED_KEY=580/rp COLLECTIBLE_PSY_FLY=581/rp COLLECTIBLE_WAVY_CAP=582/rp
    COLLECTIBLE_ROCKET_IN_A_JAR=583/rp COLLECTIBLE_BOOK_OF_VIRTUES=584/rp
    COLLECTIBLE_ALABASTER_BOX=585/rp COLLECTIBLE_STAIRWAY=586/rp COLLECTIBLE_SOL=588/rp
    COLLECTIBLE_LUNA=589/rp COLLECTIBLE_MERCURIUS=590/rp COLLECTIBLE_VENUS=591/rp
    COLLECTIBLE_TERRA=592/rp COLLECTIBLE_MARS=593/rp COLLECTIBLE_JUPITER=594/rp
    COLLECTIBLE_SATURNUS=595/rp COLLECTIBLE_URANUS=596/rp COLLECTIBLE_NEPTUNUS=597/rp
    COLLECTIBLE_PLUTO=598/rp COLLECTIBLE_VOODOO_HEAD=599/rp COLLECTIBLE_EYE_DROPS=600/rp
    COLLECTIBLE_ACT_OF_CONTRITION=601/rp COLLECTIBLE_MEMBER_CARD=602/rp
    COLLECTIBLE_BATTERY_PACK=603/rp COLLECTIBLE_MOMS_BRACELET=604/rp COLLECTIBLE_SCOOPER=605/rp
    COLLECTIBLE_OCULAR_RIFT=606/rp COLLECTIBLE_BOILED_BABY=607/rp COLLECTIBLE_FREEZER_BABY=608/rp
    COLLECTIBLE_ETERNAL_D6=609/rp COLLECTIBLE_BIRD_CAGE=610/rp COLLECTIBLE_LARYNX=611/rp
    COLLECTIBLE_LOST_SOUL=612/rp COLLECTIBLE_BLOOD_BOMBS=614/rp COLLECTIBLE_LIL_DUMPY=615/rp
    COLLECTIBLE_BIRDS_EYE=616/rp COLLECTIBLE_LODESTONE=617/rp COLLECTIBLE_ROTTEN_TOMATO=618/rp
    COLLECTIBLE_BIRTHRIGHT=619/rp COLLECTIBLE_RED_STEW=621/rp COLLECTIBLE_GENESIS=622/rp
    COLLECTIBLE_SHARP_KEY=623/rp COLLECTIBLE_BOOSTER_PACK=624/rp COLLECTIBLE_MEGA_MUSH=625/rp
    COLLECTIBLE_KNIFE_PIECE_1=626/rp COLLECTIBLE_KNIFE_PIECE_2=627/rp
    COLLECTIBLE_DEATH_CERTIFICATE=628/rp COLLECTIBLE_BOT_FLY=629/rp COLLECTIBLE_MEAT_CLEAVER=631/rp
    COLLECTIBLE_EVIL_CHARM=632/rp COLLECTIBLE_DOGMA=633/rp COLLECTIBLE_PURGATORY=634/rp
    COLLECTIBLE_STITCHES=635/rp COLLECTIBLE_R_KEY=636/rp COLLECTIBLE_KNOCKOUT_DROPS=637/rp
    COLLECTIBLE_ERASER=638/rp COLLECTIBLE_YUCK_HEART=639/rp COLLECTIBLE_URN_OF_SOULS=640/rp
    COLLECTIBLE_AKELDAMA=641/rp COLLECTIBLE_AKELDAMA=641/rp COLLECTIBLE_MAGIC_SKIN=642/rp
    COLLECTIBLE_REVELATION=643/rp COLLECTIBLE_CONSOLATION_PRIZE=644/rp COLLECTIBLE_TINYTOMA=645/rp
    COLLECTIBLE_BRIMSTONE_BOMBS=646/rp COLLECTIBLE_4_5_VOLT=647/rp COLLECTIBLE_FRUITY_PLUM=649/rp
    COLLECTIBLE_PLUM_FLUTE=650/rp COLLECTIBLE_STAR_OF_BETHLEHEM=651/rp COLLECTIBLE_CUBE_BABY=652/rp
    COLLECTIBLE_VADE_RETRO=653/rp COLLECTIBLE_FALSE_PHD=654/rp COLLECTIBLE_SPIN_TO_WIN=655/rp
    COLLECTIBLE_DAMOCLES_PASSIVE=656/rp COLLECTIBLE_VASCULITIS=657/rp COLLECTIBLE_GIANT_CELL=658/rp
    COLLECTIBLE_TROPICAMIDE=659/rp COLLECTIBLE_CARD_READING=660/rp COLLECTIBLE_QUINTS=661/rp
    COLLECTIBLE_TOOTH_AND_NAIL=663/rp COLLECTIBLE_BINGE_EATER=664/rp COLLECTIBLE_GUPPYS_EYE=665/rp
    COLLECTIBLE_STRAW_MAN=667/rp COLLECTIBLE_DADS_NOTE=668/rp COLLECTIBLE_SAUSAGE=669/rp
    COLLECTIBLE_OPTIONS=670/rp COLLECTIBLE_CANDY_HEART=671/rp COLLECTIBLE_POUND_OF_FLESH=672/rp
    COLLECTIBLE_REDEMPTION=673/rp COLLECTIBLE_SPIRIT_SHACKLES=674/rp COLLECTIBLE_CRACKED_ORB=675/rp
    COLLECTIBLE_EMPTY_HEART=676/rp COLLECTIBLE_ASTRAL_PROJECTION=677/rp
    COLLECTIBLE_C_SECTION=678/rp COLLECTIBLE_LIL_ABADDON=679/rp
    COLLECTIBLE_MONTEZUMAS_REVENGE=680/rp COLLECTIBLE_LIL_PORTAL=681/rp
    COLLECTIBLE_WORM_FRIEND=682/rp COLLECTIBLE_BONE_SPURS=683/rp COLLECTIBLE_HUNGRY_SOUL=684/rp
    COLLECTIBLE_JAR_OF_WISPS=685/rp COLLECTIBLE_SOUL_LOCKET=686/rp COLLECTIBLE_FRIEND_FINDER=687/rp
    COLLECTIBLE_INNER_CHILD=688/rp COLLECTIBLE_GLITCHED_CROWN=689/rp COLLECTIBLE_JELLY_BELLY=690/rp
    COLLECTIBLE_SACRED_ORB=691/rp COLLECTIBLE_SANGUINE_BOND=692/rp COLLECTIBLE_SWARM=693/rp
    COLLECTIBLE_HEARTBREAK=694/rp COLLECTIBLE_BLOODY_GUST=695/rp COLLECTIBLE_SALVATION=696/rp
    COLLECTIBLE_VANISHING_TWIN=697/rp COLLECTIBLE_TWISTED_PAIR=698/rp
    COLLECTIBLE_AZAZELS_RAGE=699/rp COLLECTIBLE_ECHO_CHAMBER=700/rp COLLECTIBLE_ISAACS_TOMB=701/rp
    COLLECTIBLE_VENGEFUL_SPIRIT=702/rp COLLECTIBLE_ESAU_JR=703/rp COLLECTIBLE_BERSERK=704/rp
    COLLECTIBLE_DARK_ARTS=705/rp COLLECTIBLE_ABYSS=706/rp COLLECTIBLE_SUPPER=707/rp
    COLLECTIBLE_STAPLER=708/rp COLLECTIBLE_SUPLEX=709/rp COLLECTIBLE_BAG_OF_CRAFTING=710/rp
    COLLECTIBLE_FLIP=711/rp COLLECTIBLE_LEMEGETON=712/rp COLLECTIBLE_SUMPTORIUM=713/rp
    COLLECTIBLE_RECALL=714/rp COLLECTIBLE_HOLD=715/rp COLLECTIBLE_KEEPERS_SACK=716/rp
    COLLECTIBLE_KEEPERS_KIN=717/rp COLLECTIBLE_KEEPERS_BOX=719/rp COLLECTIBLE_EVERYTHING_JAR=720/rp
    COLLECTIBLE_TMTRAINER=721/rp COLLECTIBLE_ANIMA_SOLA=722/rp COLLECTIBLE_SPINDOWN_DICE=723/rp
    COLLECTIBLE_HYPERCOAGULATION=724/rp COLLECTIBLE_IBS=725/rp COLLECTIBLE_HEMOPTYSIS=726/rp
    COLLECTIBLE_GHOST_BOMBS=727/rp COLLECTIBLE_GELLO=728/rp COLLECTIBLE_DECAP_ATTACK=729/rp
    COLLECTIBLE_GLASS_EYE=730/rp COLLECTIBLE_STYE=731/rp COLLECTIBLE_MOMS_RING=732/rp
    NUM_COLLECTIBLES=733/rp`,
  DamageFlag: `
    DAMAGE_NOKILL=1 DAMAGE_FIRE=2 DAMAGE_EXPLOSION=4 DAMAGE_LASER=8 DAMAGE_ACID=16
    DAMAGE_RED_HEARTS=32 DAMAGE_COUNTDOWN=64 DAMAGE_SPIKES=128 DAMAGE_CLONES=256 DAMAGE_POOP=512
    DAMAGE_DEVIL=1024 DAMAGE_ISSAC_HEART=2048 DAMAGE_TNT=4096 DAMAGE_INVINCIBLE=8192
    DAMAGE_SPAWN_FLY=16384 DAMAGE_POISON_BURN=32768 DAMAGE_CURSED_DOOR=65536 DAMAGE_TIMER=131072
    DAMAGE_IV_BAG=262144 DAMAGE_PITFALL=524288 DAMAGE_CHEST=1048576 DAMAGE_FAKE=2097152
    DAMAGE_BOOGER=4194304 DAMAGE_SPAWN_BLACK_HEART=8388608/rp DAMAGE_CRUSH=16777216/rp
    DAMAGE_NO_MODIFIERS=33554432/rp DAMAGE_SPAWN_RED_HEART=67108864/rp
    DAMAGE_SPAWN_COIN=134217728/rp DAMAGE_NO_PENALTIES=268435456/rp
    DAMAGE_SPAWN_TEMP_HEART=536870912/rp DAMAGE_IGNORE_ARMOR=1073741824/rp
    DAMAGE_SPAWN_CARD=2147483648/rp DAMAGE_SPAWN_RUNE=4294967296/rp`,
  Difficulty: `
    DIFFICULTY_NORMAL=0 DIFFICULTY_HARD=1 DIFFICULTY_GREED=2 DIFFICULTY_GREEDIER=3`,
  Direction: `
    NO_DIRECTION=-1 LEFT=0 UP=1 RIGHT=2 DOWN=3`,
  DoorSlot: `
    NO_DOOR_SLOT=-1 LEFT0=0 UP0=1 RIGHT0=2 DOWN0=3 LEFT1=4 UP1=5 RIGHT1=6 DOWN1=7 NUM_DOOR_SLOTS=8`,
  DoorState: `
    STATE_INIT=0 STATE_CLOSED=1 STATE_OPEN=2 STATE_ONE_CHAIN=3 STATE_HALF_CRACKED=4`,
  DoorVariant: `
    DOOR_UNSPECIFIED=0 DOOR_LOCKED=1 DOOR_LOCKED_DOUBLE=2 DOOR_LOCKED_CRACKED=3
    DOOR_LOCKED_BARRED=4 DOOR_LOCKED_KEYFAMILIAR=5 DOOR_LOCKED_GREED=6 DOOR_HIDDEN=7
    DOOR_UNLOCKED=8`,
  DrawStringAlignment: `
    TOP_LEFT=0/p TOP_CENTER=1/p TOP_RIGHT=2/p MIDDLE_LEFT=3/p MIDDLE_CENTER=4/p MIDDLE_RIGHT=5/p
    BOTTOM_LEFT=6/p BOTTOM_CENTER=7/p BOTTOM_RIGHT=8/p`,
  EffectVariant: `
    EFFECT_NULL=0 BOMB_EXPLOSION=1 BLOOD_EXPLOSION=2 FLY_EXPLOSION=3 ROCK_PARTICLE=4
    BLOOD_PARTICLE=5 DEVIL=6 BLOOD_SPLAT=7 LADDER=8 ANGEL=9 BLUE_FLAME=10 BULLET_POOF=11
    TEAR_POOF_A=12 TEAR_POOF_B=13 RIPPLE_POOF=14/rp CROSS_POOF=14/rp POOF01=15 POOF02=16 POOF04=17
    BOMB_CRATER=18 CRACK_THE_SKY=19 SCYTHE_BREAK=20 TINY_BUG=21 CREEP_RED=22 CREEP_GREEN=23
    CREEP_YELLOW=24 CREEP_WHITE=25 CREEP_BLACK=26 WOOD_PARTICLE=27 MONSTROS_TOOTH=28
    MOM_FOOT_STOMP=29 TARGET=30 ROCKET=31 PLAYER_CREEP_LEMON_MISHAP=32 TINY_FLY=33 FART=34
    TOOTH_PARTICLE=35 XRAY_WALL=36 PLAYER_CREEP_HOLYWATER=37 SPIDER_EXPLOSION=38
    HEAVEN_LIGHT_DOOR=39 STARFLASH=40 WATER_DROPLET=41 BLOOD_GUSH=42 POOP_EXPLOSION=43
    PLAYER_CREEP_WHITE=44 PLAYER_CREEP_BLACK=45 PLAYER_CREEP_RED=46 TRINITY_SHIELD=47 BATTERY=48
    HEART=49 LASER_IMPACT=50 HOT_BOMB_FIRE=51 RED_CANDLE_FLAME=52 PLAYER_CREEP_GREEN=53
    PLAYER_CREEP_HOLYWATER_TRAIL=54 SPIKE=55 CREEP_BROWN=56 PULLING_EFFECT=57 POOP_PARTICLE=58
    DUST_CLOUD=59 BOOMERANG=60 SHOCKWAVE=61 ROCK_EXPLOSION=62 WORM=63 BEETLE=64 WISP=65
    EMBER_PARTICLE=66 SHOCKWAVE_DIRECTIONAL=67 WALL_BUG=68 BUTTERFLY=69 BLOOD_DROP=70
    BRIMSTONE_SWIRL=71 CRACKWAVE=72 SHOCKWAVE_RANDOM=73 ISAACS_CARPET=74 BAR_PARTICLE=75
    DICE_FLOOR=76 LARGE_BLOOD_EXPLOSION=77 PLAYER_CREEP_LEMON_PARTY=78 TEAR_POOF_SMALL=79
    TEAR_POOF_VERYSMALL=80 FRIEND_BALL=81 WOMB_TELEPORT=82 SPEAR_OF_DESTINY=83 EVIL_EYE=84
    DIAMOND_PARTICLE=85 NAIL_PARTICLE=86 FALLING_EMBER=87 DARK_BALL_SMOKE_PARTICLE=88
    ULTRA_GREED_FOOTPRINT=89 PLAYER_CREEP_PUDDLE_MILK=90 MOMS_HAND=91 PLAYER_CREEP_BLACKPOWDER=92
    PENTAGRAM_BLACKPOWDER=93 CREEP_SLIPPERY_BROWN=94 GOLD_PARTICLE=95 HUSH_LASER=96 IMPACT=97
    COIN_PARTICLE=98 WATER_SPLASH=99 HUSH_ASHES=100 HUSH_LASER_UP=101 BULLET_POOF_HUSH=102
    ULTRA_GREED_BLING=103 FIREWORKS=104 BROWN_CLOUD=105 FART_RING=106 BLACK_HOLE=107 MR_ME=108
    DEATH_SKULL=109 ENEMY_BRIMSTONE_SWIRL=110 HAEMO_TRAIL=111 HALLOWED_GROUND=112
    BRIMSTONE_BALL=113 FORGOTTEN_CHAIN=114 BROKEN_SHOVEL_SHADOW=115 DIRT_PATCH=116
    FORGOTTEN_SOUL=117 SMALL_ROCKET=118/rp TIMER=119/rp SPAWNER=120/rp LIGHT=121/rp
    BIG_HORN_HOLE_HELPER=122/rp HALO=123/rp TAR_BUBBLE=124/rp BIG_HORN_HAND=125/rp TECH_DOT=126/rp
    MAMA_MEGA_EXPLOSION=127/rp OPTION_LINE=128/rp LEECH_EXPLOSION=130/rp MAGGOT_EXPLOSION=131/rp
    BIG_SPLASH=132/rp WATER_RIPPLE=133/rp PEDESTAL_RIPPLE=134/rp RAIN_DROP=135/rp
    GRID_ENTITY_PROJECTILE_HELPER=136/rp WORMWOOD_HOLE=137/rp MIST=138/rp TRAPDOOR_COVER=139/rp
    BACKDROP_DECORATION=140/rp SMOKE_CLOUD=141/rp WHIRLPOOL=142/rp FARTWAVE=143/rp
    ENEMY_GHOST=144/rp ROCK_POOF=145/rp DIRT_PILE=146/rp FIRE_JET=147/rp FIRE_WAVE=148/rp
    BIG_ROCK_EXPLOSION=149/rp BIG_CRACKWAVE=150/rp BIG_ATTRACT=151/rp
    HORNFEL_ROOM_CONTROLLER=152/rp OCCULT_TARGET=153/rp DOOR_OUTLINE=154/rp
    CREEP_SLIPPERY_BROWN_GROWING=155/rp TALL_LADDER=156/rp WILLO_SPAWNER=157/rp TADPOLE=158/rp
    LIL_GHOST=159/rp BISHOP_SHIELD=160/rp PORTAL_TELEPORT=161/rp HERETIC_PENTAGRAM=162/rp
    CHAIN_GIB=163/rp SIREN_RING=164/rp CHARM_EFFECT=165/rp SPRITE_TRAIL=166/rp
    CHAIN_LIGHTNING=167/rp COLOSTOMIA_PUDDLE=168/rp CREEP_STATIC=169/rp DOGMA_DEBRIS=170/rp
    DOGMA_BLACKHOLE=171/rp DOGMA_ORB=172/rp CRACKED_ORB_POOF=173/rp SHOP_SPIKES=174/rp
    KINETI_BEAM=175/rp CLEAVER_SLASH=176/rp REVERSE_EXPLOSION=177/rp URN_OF_SOULS=178/rp
    ENEMY_SOUL=179/rp RIFT=180/rp LAVA_SPAWNER=181/rp BIG_KNIFE=182/rp MOTHER_SHOCKWAVE=183/rp
    WORM_FRIEND_SNARE=184/rp REDEMPTION=185/rp HUNGRY_SOUL=186/rp EXPLOSION_WAVE=187/rp
    DIVINE_INTERVENTION=188/rp PURGATORY=189/rp MOTHER_TRACER=190/rp PICKUP_GHOST=191/rp
    FISSURE_SPAWNER=192/rp ANIMA_CHAIN=193/rp DARK_SNARE=194/rp CREEP_LIQUID_POOP=195/rp
    GROUND_GLOW=196/rp DEAD_BIRD=197/rp GENERIC_TRACER=198/rp ULTRA_DEATH_SCYTHE=199/rp
    BULLET_POOF_STATIC=200/p UMBILICAL_CORD_HELPER=201/p MEGA_BEAN_EXPLOSION=202/p
    SPAWN_PENTAGRAM=203/p PLAYER_CREEP_YELLOW=204/p`,
  EntityCollisionClass: `
    ENTCOLL_NONE=0 ENTCOLL_PLAYERONLY=1 ENTCOLL_PLAYEROBJECTS=2 ENTCOLL_ENEMIES=3 ENTCOLL_ALL=4`,
  EntityFlag: `
    FLAG_NO_STATUS_EFFECTS=1 FLAG_NO_INTERPOLATE=2 FLAG_APPEAR=4 FLAG_RENDER_FLOOR=8
    FLAG_NO_TARGET=16 FLAG_FREEZE=32 FLAG_POISON=64 FLAG_SLOW=128 FLAG_CHARM=256 FLAG_CONFUSION=512
    FLAG_MIDAS_FREEZE=1024 FLAG_FEAR=2048 FLAG_BURN=4096 FLAG_RENDER_WALL=8192
    FLAG_INTERPOLATION_UPDATE=16384 FLAG_APPLY_GRAVITY=32768 FLAG_NO_BLOOD_SPLASH=65536
    FLAG_NO_REMOVE_ON_TEX_RENDER=131072 FLAG_NO_DEATH_TRIGGER=262144 FLAG_NO_SPIKE_DAMAGE=524288
    FLAG_LASER_POP=524288/rp FLAG_ITEM_SHOULD_DUPLICATE=524288/rp FLAG_BOSSDEATH_TRIGGERED=1048576
    FLAG_DONT_OVERWRITE=2097152 FLAG_SPAWN_STICKY_SPIDERS=4194304 FLAG_SPAWN_BLACK_HP=8388608
    FLAG_SHRINK=16777216 FLAG_NO_FLASH_ON_DAMAGE=33554432 FLAG_NO_KNOCKBACK=67108864
    FLAG_SLIPPERY_PHYSICS=134217728 FLAG_ADD_JAR_FLY=268435456 FLAG_FRIENDLY=536870912
    FLAG_NO_PHYSICS_KNOCKBACK=1073741824 FLAG_DONT_COUNT_BOSS_HP=2147483648
    FLAG_NO_SPRITE_UPDATE=4294967296 FLAG_CONTAGIOUS=8589934592 FLAG_BLEED_OUT=17179869184
    FLAG_HIDE_HP_BAR=34359738368 FLAG_NO_DAMAGE_BLINK=68719476736 FLAG_PERSISTENT=137438953472
    FLAG_BACKDROP_DETAIL=274877906944/rp FLAG_AMBUSH=549755813888/rp FLAG_GLITCH=1099511627776/rp
    FLAG_SPIN=2199023255552/rp FLAG_NO_REWARD=4398046511104/rp FLAG_REDUCE_GIBS=8796093022208/rp
    FLAG_TRANSITION_UPDATE=17592186044416/rp FLAG_NO_PLAYER_CONTROL=35184372088832/rp
    FLAG_NO_QUERY=70368744177664/rp FLAG_KNOCKED_BACK=140737488355328/rp
    FLAG_APPLY_IMPACT_DAMAGE=281474976710656/rp FLAG_ICE_FROZEN=562949953421312/rp
    FLAG_ICE=1125899906842624/rp FLAG_MAGNETIZED=2251799813685248/rp
    FLAG_BAITED=4503599627370496/rp FLAG_KILLSWITCH=9007199254740992/rp
    FLAG_WEAKNESS=18014398509481984/rp FLAG_EXTRA_GORE=36028797018963968/rp
    FLAG_BRIMSTONE_MARKED=72057594037927936/rp FLAG_HELD=144115188075855872/rp
    FLAG_THROWN=288230376151711744/rp FLAG_FRIENDLY_BALL=576460752303423488/rp`,
  EntityGridCollisionClass: `
    GRIDCOLL_NONE=0 GRIDCOLL_WALLS_X=1 GRIDCOLL_WALLS_Y=2 GRIDCOLL_WALLS=3 GRIDCOLL_BULLET=4
    GRIDCOLL_GROUND=5 GRIDCOLL_NOPITS=6 GRIDCOLL_PITSONLY=7/rp`,
  EntityPartition: `
    FAMILIAR=1 BULLET=2 TEAR=4 ENEMY=8 PICKUP=16 PLAYER=32 EFFECT=64`,
  EntityType: `
    ENTITY_NULL=0 ENTITY_PLAYER=1 ENTITY_TEAR=2 ENTITY_FAMILIAR=3 ENTITY_BOMB=4/rp ENTITY_PICKUP=5
    ENTITY_SLOT=6 ENTITY_LASER=7 ENTITY_KNIFE=8 ENTITY_PROJECTILE=9 ENTITY_GAPER=10
    ENTITY_GUSHER=11 ENTITY_HORF=12 ENTITY_FLY=13 ENTITY_POOTER=14 ENTITY_CLOTTY=15
    ENTITY_MULLIGAN=16 ENTITY_SHOPKEEPER=17 ENTITY_ATTACKFLY=18 ENTITY_LARRYJR=19 ENTITY_MONSTRO=20
    ENTITY_MAGGOT=21 ENTITY_HIVE=22 ENTITY_CHARGER=23 ENTITY_GLOBIN=24 ENTITY_BOOMFLY=25
    ENTITY_MAW=26 ENTITY_HOST=27 ENTITY_CHUB=28 ENTITY_HOPPER=29 ENTITY_BOIL=30 ENTITY_SPITTY=31/rp
    ENTITY_BRAIN=32 ENTITY_FIREPLACE=33 ENTITY_LEAPER=34 ENTITY_MRMAW=35 ENTITY_GURDY=36
    ENTITY_BABY=38 ENTITY_VIS=39 ENTITY_GUTS=40 ENTITY_KNIGHT=41 ENTITY_STONEHEAD=42
    ENTITY_MONSTRO2=43 ENTITY_POKY=44 ENTITY_MOM=45 ENTITY_SLOTH=46 ENTITY_LUST=47 ENTITY_WRATH=48
    ENTITY_GLUTTONY=49 ENTITY_GREED=50 ENTITY_ENVY=51 ENTITY_PRIDE=52 ENTITY_DOPLE=53
    ENTITY_FLAMINGHOPPER=54 ENTITY_LEECH=55 ENTITY_LUMP=56 ENTITY_MEMBRAIN=57 ENTITY_PARA_BITE=58
    ENTITY_FRED=59 ENTITY_EYE=60 ENTITY_SUCKER=61 ENTITY_PIN=62 ENTITY_FAMINE=63
    ENTITY_PESTILENCE=64 ENTITY_WAR=65 ENTITY_DEATH=66 ENTITY_DUKE=67 ENTITY_PEEP=68 ENTITY_LOKI=69
    ENTITY_FISTULA_BIG=71 ENTITY_FISTULA_MEDIUM=72 ENTITY_FISTULA_SMALL=73 ENTITY_BLASTOCYST_BIG=74
    ENTITY_BLASTOCYST_MEDIUM=75 ENTITY_BLASTOCYST_SMALL=76 ENTITY_EMBRYO=77 ENTITY_MOMS_HEART=78
    ENTITY_GEMINI=79 ENTITY_MOTER=80 ENTITY_FALLEN=81 ENTITY_HEADLESS_HORSEMAN=82
    ENTITY_HORSEMAN_HEAD=83 ENTITY_SATAN=84 ENTITY_SPIDER=85 ENTITY_KEEPER=86 ENTITY_GURGLE=87
    ENTITY_WALKINGBOIL=88 ENTITY_BUTTLICKER=89 ENTITY_HANGER=90 ENTITY_SWARMER=91 ENTITY_HEART=92
    ENTITY_MASK=93 ENTITY_BIGSPIDER=94 ENTITY_ETERNALFLY=96 ENTITY_MASK_OF_INFAMY=97
    ENTITY_HEART_OF_INFAMY=98 ENTITY_GURDY_JR=99 ENTITY_WIDOW=100 ENTITY_DADDYLONGLEGS=101
    ENTITY_ISAAC=102 ENTITY_STONE_EYE=201 ENTITY_CONSTANT_STONE_SHOOTER=202
    ENTITY_BRIMSTONE_HEAD=203 ENTITY_MOBILE_HOST=204 ENTITY_NEST=205 ENTITY_BABY_LONG_LEGS=206
    ENTITY_CRAZY_LONG_LEGS=207 ENTITY_FATTY=208 ENTITY_FAT_SACK=209 ENTITY_BLUBBER=210
    ENTITY_HALF_SACK=211 ENTITY_DEATHS_HEAD=212 ENTITY_MOMS_HAND=213 ENTITY_FLY_L2=214
    ENTITY_SPIDER_L2=215 ENTITY_SWINGER=216 ENTITY_DIP=217 ENTITY_WALL_HUGGER=218 ENTITY_WIZOOB=219
    ENTITY_SQUIRT=220 ENTITY_COD_WORM=221 ENTITY_RING_OF_FLIES=222 ENTITY_DINGA=223 ENTITY_OOB=224
    ENTITY_BLACK_MAW=225 ENTITY_SKINNY=226 ENTITY_BONY=227 ENTITY_HOMUNCULUS=228 ENTITY_TUMOR=229
    ENTITY_CAMILLO_JR=230 ENTITY_NERVE_ENDING=231 ENTITY_SKINBALL=232 ENTITY_MOM_HEAD=233
    ENTITY_ONE_TOOTH=234 ENTITY_GAPING_MAW=235 ENTITY_BROKEN_GAPING_MAW=236 ENTITY_GURGLING=237
    ENTITY_SPLASHER=238 ENTITY_GRUB=239 ENTITY_WALL_CREEP=240 ENTITY_RAGE_CREEP=241
    ENTITY_BLIND_CREEP=242 ENTITY_CONJOINED_SPITTY=243 ENTITY_ROUND_WORM=244 ENTITY_POOP=245
    ENTITY_RAGLING=246 ENTITY_FLESH_MOBILE_HOST=247 ENTITY_PSY_HORF=248 ENTITY_FULL_FLY=249
    ENTITY_TICKING_SPIDER=250 ENTITY_BEGOTTEN=251 ENTITY_NULLS=252 ENTITY_PSY_TUMOR=253
    ENTITY_FLOATING_KNIGHT=254 ENTITY_NIGHT_CRAWLER=255 ENTITY_DART_FLY=256
    ENTITY_CONJOINED_FATTY=257 ENTITY_FAT_BAT=258 ENTITY_IMP=259 ENTITY_THE_HAUNT=260
    ENTITY_DINGLE=261 ENTITY_MEGA_MAW=262 ENTITY_GATE=263 ENTITY_MEGA_FATTY=264 ENTITY_CAGE=265
    ENTITY_MAMA_GURDY=266 ENTITY_DARK_ONE=267 ENTITY_ADVERSARY=268 ENTITY_POLYCEPHALUS=269
    ENTITY_MR_FRED=270 ENTITY_URIEL=271 ENTITY_GABRIEL=272 ENTITY_THE_LAMB=273
    ENTITY_MEGA_SATAN=274 ENTITY_MEGA_SATAN_2=275 ENTITY_ROUNDY=276 ENTITY_BLACK_BONY=277
    ENTITY_BLACK_GLOBIN=278 ENTITY_BLACK_GLOBIN_HEAD=279 ENTITY_BLACK_GLOBIN_BODY=280
    ENTITY_SWARM=281 ENTITY_MEGA_CLOTTY=282 ENTITY_BONE_KNIGHT=283 ENTITY_CYCLOPIA=284
    ENTITY_RED_GHOST=285 ENTITY_FLESH_DEATHS_HEAD=286 ENTITY_MOMS_DEAD_HAND=287 ENTITY_DUKIE=288
    ENTITY_ULCER=289 ENTITY_MEATBALL=290 ENTITY_PITFALL=291 ENTITY_MOVABLE_TNT=292
    ENTITY_ULTRA_COIN=293 ENTITY_ULTRA_DOOR=294 ENTITY_CORN_MINE=295 ENTITY_HUSH_FLY=296
    ENTITY_HUSH_GAPER=297 ENTITY_HUSH_BOIL=298 ENTITY_GREED_GAPER=299 ENTITY_MUSHROOM=300
    ENTITY_POISON_MIND=301 ENTITY_STONEY=302 ENTITY_BLISTER=303 ENTITY_THE_THING=304
    ENTITY_MINISTRO=305 ENTITY_PORTAL=306 ENTITY_TARBOY=307 ENTITY_FISTULOID=308 ENTITY_GUSH=309
    ENTITY_LEPER=310 ENTITY_MR_MINE=311 ENTITY_STAIN=401 ENTITY_BROWNIE=402 ENTITY_FORSAKEN=403
    ENTITY_LITTLE_HORN=404 ENTITY_RAG_MAN=405 ENTITY_ULTRA_GREED=406 ENTITY_HUSH=407
    ENTITY_HUSH_SKINLESS=408 ENTITY_RAG_MEGA=409 ENTITY_SISTERS_VIS=410 ENTITY_BIG_HORN=411
    ENTITY_DELIRIUM=412 ENTITY_MATRIARCH=413 ENTITY_BONE_WORM=801/rp ENTITY_BLOOD_PUPPY=802/rp
    ENTITY_QUAKE_GRIMACE=804/rp ENTITY_BISHOP=805/rp ENTITY_BUBBLES=806/rp ENTITY_WRAITH=807/rp
    ENTITY_WILLO=808/rp ENTITY_BOMB_GRIMACE=809/rp ENTITY_SMALL_LEECH=810/rp
    ENTITY_DEEP_GAPER=811/rp ENTITY_SUB_HORF=812/rp ENTITY_BLURB=813/rp ENTITY_STRIDER=814/rp
    ENTITY_FISSURE=815/rp ENTITY_POLTY=816/rp ENTITY_PREY=817/rp ENTITY_ROCK_SPIDER=818/rp
    ENTITY_FLY_BOMB=819/rp ENTITY_DANNY=820/rp ENTITY_BLASTER=821/rp ENTITY_BOUNCER=822/rp
    ENTITY_QUAKEY=823/rp ENTITY_GYRO=824/rp ENTITY_FIRE_WORM=825/rp ENTITY_HARDY=826/rp
    ENTITY_FACELESS=827/rp ENTITY_NECRO=828/rp ENTITY_MOLE=829/rp ENTITY_BIG_BONY=830/rp
    ENTITY_GUTTED_FATTY=831/rp ENTITY_EXORCIST=832/rp ENTITY_CANDLER=833/rp ENTITY_WHIPPER=834/rp
    ENTITY_PEEPER_FATTY=835/rp ENTITY_VIS_VERSA=836/rp ENTITY_HENRY=837/rp ENTITY_WILLO_L2=838/rp
    ENTITY_PON=840/rp ENTITY_REVENANT=841/rp ENTITY_BOMBGAGGER=844/rp ENTITY_GAPER_L2=850/rp
    ENTITY_TWITCHY=851/rp ENTITY_SPIKEBALL=852/rp ENTITY_SMALL_MAGGOT=853/rp
    ENTITY_ADULT_LEECH=854/rp ENTITY_CHARGER_L2=855/rp ENTITY_GASBAG=856/rp ENTITY_COHORT=857/rp
    ENTITY_FLOATING_HOST=859/rp ENTITY_UNBORN=860/rp ENTITY_PUSTULE=861/rp ENTITY_CYST=862/rp
    ENTITY_MORNINGSTAR=863/rp ENTITY_MOCKULUS=864/rp ENTITY_EVIS=865/rp ENTITY_DARK_ESAU=866/rp
    ENTITY_MOTHERS_SHADOW=867/rp ENTITY_ARMYFLY=868/rp ENTITY_MIGRAINE=869/rp ENTITY_DRIP=870/rp
    ENTITY_SPLURT=871/rp ENTITY_CLOGGY=872/rp ENTITY_FLY_TRAP=873/rp ENTITY_FARTIGAN=874/rp
    ENTITY_POOT_MINE=875/rp ENTITY_DUMP=876/rp ENTITY_GRUDGE=877/rp ENTITY_BUTT_SLICKER=878/rp
    ENTITY_BLOATY=879/rp ENTITY_FLESH_MAIDEN=880/rp ENTITY_NEEDLE=881/rp ENTITY_DUST=882/rp
    ENTITY_BABY_BEGOTTEN=883/rp ENTITY_SWARM_SPIDER=884/rp ENTITY_CULTIST=885/rp
    ENTITY_VIS_FATTY=886/rp ENTITY_DUSTY_DEATHS_HEAD=887/rp ENTITY_SHADY=888/rp
    ENTITY_CLICKETY_CLACK=889/rp ENTITY_MAZE_ROAMER=890/rp ENTITY_GOAT=891/rp ENTITY_POOFER=892/rp
    ENTITY_BALL_AND_CHAIN=893/rp ENTITY_REAP_CREEP=900/rp ENTITY_LIL_BLUB=901/rp
    ENTITY_RAINMAKER=902/rp ENTITY_VISAGE=903/rp ENTITY_SIREN=904/rp ENTITY_HERETIC=905/rp
    ENTITY_HORNFEL=906/rp ENTITY_GIDEON=907/rp ENTITY_BABY_PLUM=908/rp ENTITY_SCOURGE=909/rp
    ENTITY_CHIMERA=910/rp ENTITY_ROTGUT=911/rp ENTITY_MOTHER=912/rp ENTITY_MIN_MIN=913/rp
    ENTITY_CLOG=914/rp ENTITY_SINGE=915/rp ENTITY_BUMBINO=916/rp ENTITY_COLOSTOMIA=917/rp
    ENTITY_TURDLET=918/rp ENTITY_RAGLICH=919/rp ENTITY_HORNY_BOYS=920/rp ENTITY_CLUTCH=921/rp
    ENTITY_CADAVRA=922/rp ENTITY_DOGMA=950/rp ENTITY_BEAST=951/rp ENTITY_GENERIC_PROP=960/rp
    ENTITY_FROZEN_ENEMY=963/rp ENTITY_DUMMY=964/rp ENTITY_MINECART=965/rp
    ENTITY_SIREN_HELPER=966/rp ENTITY_HORNFEL_DOOR=967/rp ENTITY_TRIGGER_OUTPUT=969/rp
    ENTITY_ENVIRONMENT=970/rp ENTITY_EFFECT=1000 ENTITY_TEXT=9001`,
  FamiliarVariant: `
    FAMILIAR_NULL=0 BROTHER_BOBBY=1 DEMON_BABY=2 LITTLE_CHUBBY=3 LITTLE_GISH=4 LITTLE_STEVEN=5
    ROBO_BABY=6 SISTER_MAGGY=7 ABEL=8 GHOST_BABY=9 HARLEQUIN_BABY=10 RAINBOW_BABY=11 ISAACS_HEAD=12
    BLUE_BABY_SOUL=13 DEAD_BIRD=14 EVES_BIRD_FOOT=15 DADDY_LONGLEGS=16 PEEPER=17 BOMB_BAG=20
    SACK_OF_PENNIES=21 LITTLE_CHAD=22 RELIC=23 BUM_FRIEND=24 HOLY_WATER=25 KEY_PIECE_1=26
    KEY_PIECE_2=27 KEY_FULL=28 FOREVER_ALONE=30 DISTANT_ADMIRATION=31 GUARDIAN_ANGEL=32
    FLY_ORBITAL=33 SACRIFICIAL_DAGGER=35 DEAD_CAT=40 ONE_UP=41 GUPPYS_HAIRBALL=42 BLUE_FLY=43
    CUBE_OF_MEAT_1=44 CUBE_OF_MEAT_2=45 CUBE_OF_MEAT_3=46 CUBE_OF_MEAT_4=47 ISAACS_BODY=48
    SMART_FLY=50 DRY_BABY=51 JUICY_SACK=52 ROBO_BABY_2=53 ROTTEN_BABY=54 HEADLESS_BABY=55 LEECH=56
    MYSTERY_SACK=57 BBF=58 BOBS_BRAIN=59 BEST_BUD=60 LIL_BRIMSTONE=61 ISAACS_HEART=62 LIL_HAUNT=63
    DARK_BUM=64 BIG_FAN=65 SISSY_LONGLEGS=66 PUNCHING_BAG=67 GUILLOTINE=68 BALL_OF_BANDAGES_1=69
    BALL_OF_BANDAGES_2=70 BALL_OF_BANDAGES_3=71 BALL_OF_BANDAGES_4=72 BLUE_SPIDER=73 MONGO_BABY=74
    SAMSONS_CHAINS=75 CAINS_OTHER_EYE=76 BLUEBABYS_ONLY_FRIEND=77 SCISSORS=78 GEMINI=79 INCUBUS=80
    FATES_REWARD=81 LIL_CHEST=82 SWORN_PROTECTOR=83 FRIEND_ZONE=84 LOST_FLY=85 CHARGED_BABY=86
    LIL_GURDY=87 BUMBO=88 CENSER=89 KEY_BUM=90 RUNE_BAG=91 SERAPHIM=92 GB_BUG=93 SPIDER_MOD=94
    FARTING_BABY=95 SUCCUBUS=96 LIL_LOKI=97 OBSESSED_FAN=98 PAPA_FLY=99 MILK=100
    MULTIDIMENSIONAL_BABY=101 SUPER_BUM=102 TONSIL=103 BIG_CHUBBY=104 DEPRESSION=105 SHADE=106
    HUSHY=107 LIL_MONSTRO=108 KING_BABY=109 FINGER=110 YO_LISTEN=111 ACID_BABY=112 SPIDER_BABY=113
    SACK_OF_SACKS=114 BROWN_NUGGET_POOTER=115 BLOODSHOT_EYE=116 MOMS_RAZOR=117 ANGRY_FLY=118
    BUDDY_IN_A_BOX=119 SPRINKLER=120 LEPROSY=121/rp LIL_HARBINGERS=122 ANGELIC_PRISM=123
    MYSTERY_EGG=124 LIL_SPEWER=125 SLIPPED_RIB=126 POINTY_RIB=127 BONE_ORBITAL=128
    HALLOWED_GROUND=129 JAW_BONE=130 INTRUDER=200/rp DIP=201/rp DAMOCLES=202/rp BLOOD_OATH=203/rp
    PSY_FLY=204/rp MENORAH=205/rp WISP=206/rp PEEPER_2=207/rp BOILED_BABY=208/rp
    FREEZER_BABY=209/rp BIRD_CAGE=210/rp LOST_SOUL=211/rp LIL_DUMPY=212/rp KNIFE_PIECE_1=213/rp
    KNIFE_PIECE_2=214/rp TINYTOMA=216/rp TINYTOMA_2=217/rp BOT_FLY=218/rp SIREN_MINION=220/rp
    PASCHAL_CANDLE=221/rp STITCHES=222/rp KNIFE_FULL=223/rp BABY_PLUM=224/rp FRUITY_PLUM=225/rp
    SPIN_TO_WIN=226/rp MINISAAC=228/rp SWARM_FLY_ORBITAL=229/rp LIL_ABADDON=230/rp
    ABYSS_LOCUST=231/rp LIL_PORTAL=232/rp WORM_FRIEND=233/rp BONE_SPUR=234/rp TWISTED_BABY=235/rp
    STAR_OF_BETHLEHEM=236/rp ITEM_WISP=237/rp BLOOD_BABY=238/rp CUBE_BABY=239/rp
    UMBILICAL_BABY=240/rp BLOOD_PUPPY=241/rp VANISHING_TWIN=242/rp DECAP_ATTACK=243/rp
    FORGOTTEN_BODY=900/rp`,
  GameStateFlag: `
    STATE_FAMINE_SPAWNED=0 STATE_PESTILENCE_SPAWNED=1 STATE_WAR_SPAWNED=2 STATE_DEATH_SPAWNED=3
    STATE_BOSSPOOL_SWITCHED=4 STATE_DEVILROOM_SPAWNED=5 STATE_DEVILROOM_VISITED=6
    STATE_BOOK_REVELATIONS_USED=7 STATE_BOOK_PICKED_UP=8 STATE_WRATH_SPAWNED=9
    STATE_GLUTTONY_SPAWNED=10 STATE_LUST_SPAWNED=11 STATE_SLOTH_SPAWNED=12 STATE_ENVY_SPAWNED=13
    STATE_PRIDE_SPAWNED=14 STATE_GREED_SPAWNED=15 STATE_SUPERGREED_SPAWNED=16
    STATE_DONATION_SLOT_BROKEN=17 STATE_DONATION_SLOT_JAMMED=18 STATE_HEAVEN_PATH=19
    STATE_REBIRTH_BOSS_SWITCHED=20 STATE_HAUNT_SELECTED=21 STATE_ADVERSARY_SELECTED=22
    STATE_MR_FRED_SELECTED=23 STATE_MAMA_GURDY_SELECTED=24 STATE_URIEL_SPAWNED=25
    STATE_GABRIEL_SPAWNED=26 STATE_FALLEN_SPAWNED=27 STATE_HEADLESS_HORSEMAN_SPAWNED=28
    STATE_KRAMPUS_SPAWNED=29 STATE_DONATION_SLOT_BLOWN=30 STATE_SHOPKEEPER_KILLED=31
    STATE_ULTRAPRIDE_SPAWNED=32 STATE_BOSSRUSH_DONE=33 STATE_GREED_SLOT_JAMMED=34
    STATE_AFTERBIRTH_BOSS_SWITCHED=35 STATE_BROWNIE_SELECTED=36 STATE_SUPERBUM_APPEARED=37
    STATE_BOSSRUSH_DOOR_SPAWNED=38 STATE_BLUEWOMB_DOOR_SPAWNED=39 STATE_BLUEWOMB_DONE=40
    STATE_HEART_BOMB_COIN_PICKED=41 STATE_ABPLUS_BOSS_SWITCHED=42 STATE_SISTERS_VIS_SELECTED=43
    STATE_MAX_COINS_OBTAINED=43/rp STATE_SECRET_PATH=44/rp STATE_PERFECTION_SPAWNED=45/rp
    STATE_MAUSOLEUM_HEART_KILLED=46/rp STATE_BACKWARDS_PATH_INIT=47/rp STATE_BACKWARDS_PATH=48/rp
    NUM_STATE_FLAGS=49/r STATE_MEGA_SATAN_DOOR_OPENED=49/p STATE_URIEL_KILLED=50/p
    STATE_GABRIEL_KILLED=51/p STATE_MOTHER_HEART_DOOR_OPENED=52/p NUM_STATE_FLAGS=53/p`,
  GridCollisionClass: `
    COLLISION_NONE=0 COLLISION_PIT=1 COLLISION_OBJECT=2 COLLISION_SOLID=3 COLLISION_WALL=4
    COLLISION_WALL_EXCEPT_PLAYER=5`,
  GridEntityType: `
    GRID_NULL=0 GRID_DECORATION=1 GRID_ROCK=2 GRID_ROCKB=3 GRID_ROCKT=4 GRID_ROCK_BOMB=5
    GRID_ROCK_ALT=6 GRID_PIT=7 GRID_SPIKES=8 GRID_SPIKES_ONOFF=9 GRID_SPIDERWEB=10 GRID_LOCK=11
    GRID_TNT=12 GRID_FIREPLACE=13 GRID_POOP=14 GRID_WALL=15 GRID_DOOR=16 GRID_TRAPDOOR=17
    GRID_STAIRS=18 GRID_GRAVITY=19 GRID_PRESSURE_PLATE=20 GRID_STATUE=21 GRID_ROCK_SS=22
    GRID_TELEPORTER=23/rp GRID_PILLAR=24/rp GRID_ROCK_SPIKED=25/rp GRID_ROCK_ALT2=26/rp
    GRID_ROCK_GOLD=27/rp`,
  GridRooms: `
    NO_ROOM_IDX=-99999/rp ROOM_DEVIL_IDX=-1 ROOM_ERROR_IDX=-2 ROOM_DEBUG_IDX=-3 ROOM_DUNGEON_IDX=-4
    ROOM_BOSSRUSH_IDX=-5 ROOM_BLACK_MARKET_IDX=-6 ROOM_MEGA_SATAN_IDX=-7 ROOM_BLUE_WOOM_IDX=-8
    ROOM_THE_VOID_IDX=-9 ROOM_SECRET_EXIT_IDX=-10/rp ROOM_GIDEON_DUNGEON_IDX=-11/rp
    ROOM_GENESIS_IDX=-12/rp ROOM_SECRET_SHOP_IDX=-13/rp ROOM_ROTGUT_DUNGEON1_IDX=-14/rp
    ROOM_ROTGUT_DUNGEON2_IDX=-15/rp ROOM_BLUE_ROOM_IDX=-16/rp ROOM_EXTRA_BOSS_IDX=-17/rp
    ROOM_ANGEL_SHOP_IDX=-18/rp ROOM_DEATHMATCH_IDX=-19/p ROOM_LIL_PORTAL_IDX=-20/p
    ROOM_MIRROR_IDX=-100/rp ROOM_MINESHAFT_IDX=-101/rp NUM_OFF_GRID_ROOMS=18/r
    NUM_OFF_GRID_ROOMS=20/p MAX_GRID_ROOMS=507/rp MAX_ROOMS=525/rp`,
  HeartSubType: `
    HEART_FULL=1 HEART_HALF=2 HEART_SOUL=3 HEART_ETERNAL=4 HEART_DOUBLEPACK=5 HEART_BLACK=6
    HEART_GOLDEN=7 HEART_HALF_SOUL=8 HEART_SCARED=9 HEART_BLENDED=10 HEART_BONE=11
    HEART_ROTTEN=12/rp`,
  InputHook: `
    IS_ACTION_PRESSED=0 IS_ACTION_TRIGGERED=1 GET_ACTION_VALUE=2`,
  ItemConfig: `
    CHARGE_NORMAL=0/rp CHARGE_TIMED=1/rp CHARGE_SPECIAL=2/rp CARDTYPE_TAROT=0/rp CARDTYPE_SUIT=1/rp
    CARDTYPE_RUNE=2/rp CARDTYPE_SPECIAL=3/rp CARDTYPE_SPECIAL_OBJECT=4/rp
    CARDTYPE_TAROT_REVERSE=5/rp TAG_DEAD=1/rp TAG_SYRINGE=2/rp TAG_MOM=4/rp TAG_TECH=8/rp
    TAG_BATTERY=16/rp TAG_GUPPY=32/rp TAG_FLY=64/rp TAG_BOB=128/rp TAG_MUSHROOM=256/rp
    TAG_BABY=512/rp TAG_ANGEL=1024/rp TAG_DEVIL=2048/rp TAG_POOP=4096/rp TAG_BOOK=8192/rp
    TAG_SPIDER=16384/rp TAG_QUEST=32768/rp TAG_MONSTER_MANUAL=65536/rp TAG_NO_GREED=131072/rp
    TAG_FOOD=262144/rp TAG_TEARS_UP=524288/rp TAG_OFFENSIVE=1048576/rp TAG_NO_KEEPER=2097152/rp
    TAG_NO_LOST_BR=4194304/rp TAG_STARS=8388608/rp TAG_SUMMONABLE=16777216/rp
    TAG_NO_CANTRIP=33554432/rp TAG_WISP=67108864/rp TAG_UNIQUE_FAMILIAR=134217728/rp
    TAG_NO_CHALLENGE=268435456/rp TAG_NO_DAILY=536870912/rp TAG_LAZ_SHARED=1073741824/rp
    TAG_LAZ_SHARED_GLOBAL=2147483648/rp TAG_NO_EDEN=4294967296/rp`,
  ItemPoolType: `
    POOL_NULL=-1 POOL_TREASURE=0 POOL_SHOP=1 POOL_BOSS=2 POOL_DEVIL=3 POOL_ANGEL=4 POOL_SECRET=5
    POOL_LIBRARY=6 POOL_SHELL_GAME=7/rp POOL_GOLDEN_CHEST=8 POOL_RED_CHEST=9 POOL_BEGGAR=10
    POOL_DEMON_BEGGAR=11 POOL_CURSE=12 POOL_KEY_MASTER=13 POOL_BATTERY_BUM=14/rp
    POOL_MOMS_CHEST=15/rp POOL_GREED_TREASURE=16/rp POOL_GREED_BOSS=17 POOL_GREED_SHOP=18
    POOL_GREED_DEVIL=19 POOL_GREED_ANGEL=20 POOL_GREED_CURSE=21 POOL_GREED_SECRET=22
    POOL_CRANE_GAME=23/rp POOL_ULTRA_SECRET=24/rp POOL_BOMB_BUM=25/rp POOL_PLANETARIUM=26/rp
    POOL_OLD_CHEST=27/rp POOL_BABY_SHOP=28/rp POOL_WOODEN_CHEST=29/rp POOL_ROTTEN_BEGGAR=30/rp
    NUM_ITEMPOOLS=31/rp`,
  ItemType: `
    ITEM_NULL=0 ITEM_PASSIVE=1 ITEM_TRINKET=2 ITEM_ACTIVE=3 ITEM_FAMILIAR=4`,
  KeySubType: `
    KEY_NORMAL=1 KEY_GOLDEN=2 KEY_DOUBLEPACK=3 KEY_CHARGED=4`,
  Keyboard: `
    KEY_SPACE=32 KEY_APOSTROPHE=39 KEY_COMMA=44 KEY_MINUS=45 KEY_PERIOD=46 KEY_SLASH=47 KEY_0=48
    KEY_1=49 KEY_2=50 KEY_3=51 KEY_4=52 KEY_5=53 KEY_6=54 KEY_7=55 KEY_8=56 KEY_9=57
    KEY_SEMICOLON=59 KEY_EQUAL=61 KEY_A=65 KEY_B=66 KEY_C=67 KEY_D=68 KEY_E=69 KEY_F=70 KEY_G=71
    KEY_H=72 KEY_I=73 KEY_J=74 KEY_K=75 KEY_L=76 KEY_M=77 KEY_N=78 KEY_O=79 KEY_P=80 KEY_Q=81
    KEY_R=82 KEY_S=83 KEY_T=84 KEY_U=85 KEY_V=86 KEY_W=87 KEY_X=88 KEY_Y=89 KEY_Z=90
    KEY_LEFT_BRACKET=91 KEY_BACKSLASH=92 KEY_RIGHT_BRACKET=93 KEY_GRAVE_ACCENT=96 KEY_WORLD_1=161
    KEY_WORLD_2=162 KEY_ESCAPE=256 KEY_ENTER=257 KEY_TAB=258 KEY_BACKSPACE=259 KEY_INSERT=260
    KEY_DELETE=261 KEY_RIGHT=262 KEY_LEFT=263 KEY_DOWN=264 KEY_UP=265 KEY_PAGE_UP=266
    KEY_PAGE_DOWN=267 KEY_HOME=268 KEY_END=269 KEY_CAPS_LOCK=280 KEY_SCROLL_LOCK=281
    KEY_NUM_LOCK=282 KEY_PRINT_SCREEN=283 KEY_PAUSE=284 KEY_F1=290 KEY_F2=291 KEY_F3=292 KEY_F4=293
    KEY_F5=294 KEY_F6=295 KEY_F7=296 KEY_F8=297 KEY_F9=298 KEY_F10=299 KEY_F11=300 KEY_F12=301
    KEY_F13=302 KEY_F14=303 KEY_F15=304 KEY_F16=305 KEY_F17=306 KEY_F18=307 KEY_F19=308 KEY_F20=309
    KEY_F21=310 KEY_F22=311 KEY_F23=312 KEY_F24=313 KEY_F25=314 KEY_KP_0=320 KEY_KP_1=321
    KEY_KP_2=322 KEY_KP_3=323 KEY_KP_4=324 KEY_KP_5=325 KEY_KP_6=326 KEY_KP_7=327 KEY_KP_8=328
    KEY_KP_9=329 KEY_KP_DECIMAL=330 KEY_KP_DIVIDE=331 KEY_KP_MULTIPLY=332 KEY_KP_SUBTRACT=333
    KEY_KP_ADD=334 KEY_KP_ENTER=335 KEY_KP_EQUAL=336 KEY_LEFT_SHIFT=340 KEY_LEFT_CONTROL=341
    KEY_LEFT_ALT=342 KEY_LEFT_SUPER=343 KEY_RIGHT_SHIFT=344 KEY_RIGHT_CONTROL=345 KEY_RIGHT_ALT=346
    KEY_RIGHT_SUPER=347 KEY_MENU=348`,
  LaserOffset: `
    LASER_TECH1_OFFSET=0 LASER_TECH2_OFFSET=1 LASER_TECH5_OFFSET=2 LASER_SHOOP_OFFSET=3
    LASER_BRIMSTONE_OFFSET=4 LASER_MOMS_EYE_OFFSET=5 LASER_TRACTOR_BEAM_OFFSET=6`,
  LaserSubType: `
    LASER_SUBTYPE_LINEAR=0/rp LASER_SUBTYPE_RING_LUDOVICO=1/rp LASER_SUBTYPE_RING_PROJECTILE=2/rp
    LASER_SUBTYPE_RING_FOLLOW_PARENT=3/rp LASER_SUBTYPE_NO_IMPACT=4/rp`,
  LaserVariant: `
    LASER_NULL=0/rp THICK_RED=1/rp THIN_RED=2/rp SHOOP=3/rp PRIDE=4/rp LIGHT_BEAM=5/rp
    GIANT_RED=6/rp TRACTOR_BEAM=7/rp LIGHT_RING=8/rp BRIM_TECH=9/rp ELECTRIC=10/rp
    THICKER_RED=11/rp THICK_BROWN=12/rp BEAST=13/rp THICKER_BRIM_TECH=14/rp GIANT_BRIM_TECH=15/rp`,
  LevelCurse: `
    CURSE_OF_DARKNESS=1 CURSE_OF_LABYRINTH=2 CURSE_OF_THE_LOST=4 CURSE_OF_THE_UNKNOWN=8
    CURSE_OF_THE_CURSED=16 CURSE_OF_MAZE=32 CURSE_OF_BLIND=64 CURSE_OF_GIANT=128/rp NUM_CURSES=9
    CURSE_NONE=0`,
  LevelStage: `
    STAGE_NULL=0 STAGE1_1=1 STAGE1_2=2 STAGE2_1=3 STAGE2_2=4 STAGE3_1=5 STAGE3_2=6 STAGE4_1=7
    STAGE4_2=8 STAGE4_3=9 STAGE5=10 STAGE6=11 STAGE7=12 STAGE8=13/rp NUM_STAGES=14 STAGE1_GREED=1
    STAGE2_GREED=2 STAGE3_GREED=3 STAGE4_GREED=4 STAGE5_GREED=5 STAGE6_GREED=6 STAGE7_GREED=7
    NUM_BACKWARDS_STAGES=7/rp`,
  LevelStateFlag: `
    STATE_BUM_KILLED=0 STATE_EVIL_BUM_KILLED=1 STATE_REDHEART_DAMAGED=2 STATE_BUM_LEFT=3
    STATE_EVIL_BUM_LEFT=4 STATE_DAMAGED=5 STATE_SHOPKEEPER_KILLED_LVL=6 STATE_COMPASS_EFFECT=7
    STATE_MAP_EFFECT=8 STATE_BLUE_MAP_EFFECT=9 STATE_FULL_MAP_EFFECT=10 STATE_GREED_LOST_PENALTY=11
    STATE_GREED_MONSTRO_SPAWNED=12 STATE_ITEM_DUNGEON_FOUND=13 STATE_MAMA_MEGA_USED=14
    STATE_WOODEN_CROSS_REMOVED=15/rp STATE_SHOVEL_QUEST_TRIGGERED=16/rp
    STATE_SATANIC_BIBLE_USED=17/rp STATE_SOL_EFFECT=18/rp STATE_LEVEL_START_TRIGGERED=19/rp
    STATE_LUNA_EFFECT=20/rp STATE_VOID_DOOR_DISABLED=21/rp STATE_MINESHAFT_ESCAPE=22/rp
    STATE_MIRROR_BROKEN=23/rp NUM_STATE_FLAGS=24/rp`,
  LocustSubtypes: `
    LOCUST_OF_WRATH=1 LOCUST_OF_PESTILENCE=2 LOCUST_OF_FAMINE=3 LOCUST_OF_DEATH=4
    LOCUST_OF_CONQUEST=5`,
  ModCallbacks: `
    MC_NPC_UPDATE=0 MC_POST_UPDATE=1 MC_POST_RENDER=2 MC_USE_ITEM=3 MC_POST_PEFFECT_UPDATE=4
    MC_USE_CARD=5 MC_FAMILIAR_UPDATE=6 MC_FAMILIAR_INIT=7 MC_EVALUATE_CACHE=8 MC_POST_PLAYER_INIT=9
    MC_USE_PILL=10 MC_ENTITY_TAKE_DMG=11 MC_POST_CURSE_EVAL=12 MC_INPUT_ACTION=13
    MC_LEVEL_GENERATOR=14 MC_POST_GAME_STARTED=15 MC_POST_GAME_END=16 MC_PRE_GAME_EXIT=17
    MC_POST_NEW_LEVEL=18 MC_POST_NEW_ROOM=19 MC_GET_CARD=20 MC_GET_SHADER_PARAMS=21
    MC_EXECUTE_CMD=22 MC_PRE_USE_ITEM=23 MC_PRE_ENTITY_SPAWN=24 MC_POST_FAMILIAR_RENDER=25
    MC_PRE_FAMILIAR_COLLISION=26 MC_POST_NPC_INIT=27 MC_POST_NPC_RENDER=28 MC_POST_NPC_DEATH=29
    MC_PRE_NPC_COLLISION=30 MC_POST_PLAYER_UPDATE=31 MC_POST_PLAYER_RENDER=32
    MC_PRE_PLAYER_COLLISION=33 MC_POST_PICKUP_INIT=34 MC_POST_PICKUP_UPDATE=35
    MC_POST_PICKUP_RENDER=36 MC_POST_PICKUP_SELECTION=37 MC_PRE_PICKUP_COLLISION=38
    MC_POST_TEAR_INIT=39 MC_POST_TEAR_UPDATE=40 MC_POST_TEAR_RENDER=41 MC_PRE_TEAR_COLLISION=42
    MC_POST_PROJECTILE_INIT=43 MC_POST_PROJECTILE_UPDATE=44 MC_POST_PROJECTILE_RENDER=45
    MC_PRE_PROJECTILE_COLLISION=46 MC_POST_LASER_INIT=47 MC_POST_LASER_UPDATE=48
    MC_POST_LASER_RENDER=49 MC_POST_KNIFE_INIT=50 MC_POST_KNIFE_UPDATE=51 MC_POST_KNIFE_RENDER=52
    MC_PRE_KNIFE_COLLISION=53 MC_POST_EFFECT_INIT=54 MC_POST_EFFECT_UPDATE=55
    MC_POST_EFFECT_RENDER=56 MC_POST_BOMB_INIT=57 MC_POST_BOMB_UPDATE=58 MC_POST_BOMB_RENDER=59
    MC_PRE_BOMB_COLLISION=60 MC_POST_FIRE_TEAR=61 MC_PRE_GET_COLLECTIBLE=62
    MC_POST_GET_COLLECTIBLE=63 MC_GET_PILL_COLOR=64 MC_GET_PILL_EFFECT=65 MC_GET_TRINKET=66
    MC_POST_ENTITY_REMOVE=67 MC_POST_ENTITY_KILL=68 MC_PRE_NPC_UPDATE=69
    MC_PRE_SPAWN_CLEAN_AWARD=70 MC_PRE_ROOM_ENTITY_SPAWN=71 MC_PRE_ENTITY_DEVOLVE=72/rp
    MC_PRE_MOD_UNLOAD=73/rp`,
  Mouse: `
    MOUSE_BUTTON_1=0 MOUSE_BUTTON_2=1 MOUSE_BUTTON_3=2 MOUSE_BUTTON_4=3 MOUSE_BUTTON_5=4
    MOUSE_BUTTON_6=5 MOUSE_BUTTON_7=6 MOUSE_BUTTON_8=7 MOUSE_BUTTON_LAST=7 MOUSE_BUTTON_LEFT=0
    MOUSE_BUTTON_RIGHT=1 MOUSE_BUTTON_MIDDLE=2`,
  Music: `
    MUSIC_NULL=0 MUSIC_BASEMENT=1 MUSIC_CAVES=2 MUSIC_DEPTHS=3 MUSIC_CELLAR=4 MUSIC_CATACOMBS=5
    MUSIC_NECROPOLIS=6 MUSIC_WOMB_UTERO=7 MUSIC_GAME_OVER=8 MUSIC_BOSS=9 MUSIC_CATHEDRAL=10
    MUSIC_SHEOL=11 MUSIC_DARK_ROOM=12 MUSIC_CHEST=13 MUSIC_BURNING_BASEMENT=14
    MUSIC_FLOODED_CAVES=15 MUSIC_DANK_DEPTHS=16 MUSIC_SCARRED_WOMB=17 MUSIC_BLUE_WOMB=18
    MUSIC_UTERO=19/rp MUSIC_MOM_BOSS=20 MUSIC_MOMS_HEART_BOSS=21 MUSIC_ISAAC_BOSS=22
    MUSIC_SATAN_BOSS=23 MUSIC_DARKROOM_BOSS=24 MUSIC_BLUEBABY_BOSS=25 MUSIC_BOSS2=26
    MUSIC_HUSH_BOSS=27 MUSIC_ULTRAGREED_BOSS=28 MUSIC_LIBRARY_ROOM=30 MUSIC_SECRET_ROOM=31
    MUSIC_SECRET_ROOM2=32/rp MUSIC_DEVIL_ROOM=33 MUSIC_ANGEL_ROOM=34 MUSIC_SHOP_ROOM=35
    MUSIC_ARCADE_ROOM=36 MUSIC_BOSS_OVER=37 MUSIC_CHALLENGE_FIGHT=38 MUSIC_BOSS_RUSH=39/rp
    MUSIC_JINGLE_BOSS_RUSH_OUTRO=40/rp MUSIC_BOSS3=41/rp MUSIC_JINGLE_BOSS_OVER3=42/rp
    MUSIC_MOTHER_BOSS=43/rp MUSIC_DOGMA_BOSS=44/rp MUSIC_BEAST_BOSS=45/rp
    MUSIC_JINGLE_MOTHER_OVER=47/rp MUSIC_JINGLE_DOGMA_OVER=48/rp MUSIC_JINGLE_BEAST_OVER=49/rp
    MUSIC_PLANETARIUM=50/rp MUSIC_SECRET_ROOM_ALT_ALT=51/rp MUSIC_BOSS_OVER_TWISTED=52/rp
    MUSIC_CREDITS=60 MUSIC_TITLE=61 MUSIC_TITLE_AFTERBIRTH=62 MUSIC_TITLE_REPENTANCE=63/rp
    MUSIC_JINGLE_GAME_START_ALT=64/rp MUSIC_JINGLE_NIGHTMARE_ALT=65/rp
    MUSIC_MOTHERS_SHADOW_INTRO=66/rp MUSIC_DOGMA_INTRO=67/rp MUSIC_STRANGE_DOOR_JINGLE=68/rp
    MUSIC_DARK_CLOSET=69/rp MUSIC_CREDITS_ALT=70/rp MUSIC_CREDITS_ALT_FINAL=71/rp
    MUSIC_JINGLE_BOSS=81 MUSIC_JINGLE_BOSS_OVER=83 MUSIC_JINGLE_HOLYROOM_FIND=84
    MUSIC_JINGLE_SECRETROOM_FIND=85 MUSIC_JINGLE_TREASUREROOM_ENTRY_0=87
    MUSIC_JINGLE_TREASUREROOM_ENTRY_1=88 MUSIC_JINGLE_TREASUREROOM_ENTRY_2=89
    MUSIC_JINGLE_TREASUREROOM_ENTRY_3=90 MUSIC_JINGLE_CHALLENGE_ENTRY=91
    MUSIC_JINGLE_CHALLENGE_OUTRO=92 MUSIC_JINGLE_GAME_OVER=93 MUSIC_JINGLE_DEVILROOM_FIND=94
    MUSIC_JINGLE_GAME_START=95 MUSIC_JINGLE_NIGHTMARE=96 MUSIC_JINGLE_BOSS_OVER2=97
    MUSIC_JINGLE_HUSH_OVER=98 MUSIC_INTRO_VOICEOVER=100 MUSIC_EPILOGUE_VOICEOVER=101 MUSIC_VOID=102
    MUSIC_VOID_BOSS=103 MUSIC_DOWNPOUR=104/rp MUSIC_MINES=105/rp MUSIC_MAUSOLEUM=106/rp
    MUSIC_CORPSE=107/rp MUSIC_DROSS=108/rp MUSIC_ASHPIT=109/rp MUSIC_GEHENNA=110/rp
    MUSIC_MORTIS=111/rp MUSIC_ISAACS_HOUSE=112/rp MUSIC_FINAL_VOICEOVER=113/rp
    MUSIC_DOWNPOUR_REVERSE=114/rp MUSIC_DROSS_REVERSE=115/rp MUSIC_MINESHAFT_AMBIENT=116/rp
    MUSIC_MINESHAFT_ESCAPE=117/rp MUSIC_REVERSE_GENESIS=118/rp NUM_MUSIC=119/r
    MUSIC_DEATHMATCH=119/p NUM_MUSIC=120/p`,
  NpcState: `
    STATE_INIT=0 STATE_APPEAR=1 STATE_APPEAR_CUSTOM=2 STATE_IDLE=3 STATE_MOVE=4 STATE_SUICIDE=5
    STATE_JUMP=6 STATE_STOMP=7 STATE_ATTACK=8 STATE_ATTACK2=9 STATE_ATTACK3=10 STATE_ATTACK4=11
    STATE_ATTACK5=12 STATE_SUMMON=13 STATE_SUMMON2=14 STATE_SUMMON3=15 STATE_SPECIAL=16
    STATE_UNIQUE_DEATH=17 STATE_DEATH=18`,
  NullItemID: `
    ID_NULL=-1 ID_EXPLOSIVE_DIARRHEA=0 ID_PUBERTY=1 ID_I_FOUND_PILLS=2 ID_LORD_OF_THE_FLIES=3
    ID_STATUE=4 ID_GUPPY=5 ID_WIZARD=6 ID_MAGDALENE=7 ID_CAIN=8 ID_JUDAS=9 ID_EVE=10 ID_AZAZEL=11
    ID_EDEN=12 ID_SAMSON=13 ID_BLINDFOLD=14 ID_BLANKFACE=15 ID_CHRISTMAS=16 ID_PURITY_GLOW=17
    ID_EMPTY_VESSEL=18 ID_MAW_MARK=19 ID_MUSHROOM=20 ID_ANGEL=21 ID_BOB=22 ID_DRUGS=23 ID_MOM=24
    ID_BABY=25 ID_EVIL_ANGEL=26 ID_POOP=27 ID_RELAX=28 ID_OVERDOSE=29 ID_BOOMERANG=30
    ID_MEGABLAST=31 ID_LAZARUS=32 ID_LAZARUS2=33 ID_LILITH=34 ID_IWATA=35 ID_APOLLYON=36
    ID_BOOKWORM=37 ID_ADULTHOOD=38 ID_SPIDERBABY=39 ID_BATWING_WINGS=40/rp ID_HUGE_GROWTH=41/rp
    ID_ERA_WALK=42/rp ID_SACRIFICIAL_ALTAR=43/rp ID_FORGOTTEN=44/rp ID_BRIMSTONE2=45/rp
    ID_HOLY_CARD=46/rp ID_KEEPER=47/rp ID_CAMO_BOOST=48/rp ID_LAZARUS_BOOST=49/rp
    ID_SPIN_TO_WIN=50/rp ID_BETHANY=51/rp ID_JACOB=52/rp ID_ESAU=53/rp ID_BLOOD_OATH=54/rp
    ID_INTRUDER=55/rp ID_SOL=56/rp ID_IT_HURTS=57/rp ID_MARS=58/rp ID_TOOTH_AND_NAIL=59/rp
    ID_REVERSE_MAGICIAN=60/rp ID_REVERSE_HIGH_PRIESTESS=61/rp ID_REVERSE_EMPRESS=62/rp
    ID_REVERSE_CHARIOT=63/rp ID_REVERSE_STRENGTH=64/rp ID_REVERSE_HANGED_MAN=65/rp
    ID_REVERSE_SUN=66/rp ID_REVERSE_DEVIL=67/rp ID_REVERSE_CHARIOT_ALT=68/rp
    ID_REVERSE_TEMPERANCE=69/rp ID_REVERSE_STARS=70/rp ID_WAVY_CAP_1=71/rp ID_WAVY_CAP_2=72/rp
    ID_WAVY_CAP_3=73/rp ID_LUNA=74/rp ID_JUPITER_BODY=75/rp ID_JUPITER_BODY_ANGEL=76/rp
    ID_JUPITER_BODY_PONY=77/rp ID_JUPITER_BODY_WHITEPONY=78/rp ID_ISAAC_B=79/rp
    ID_MAGDALENE_B=80/rp ID_CAIN_B=81/rp ID_JUDAS_B=82/rp ID_BLUEBABY_B=83/rp ID_EVE_B=84/rp
    ID_SAMSON_B=85/rp ID_AZAZEL_B=86/rp ID_LAZARUS_B=87/rp ID_EDEN_B=88/rp ID_LOST_B=89/rp
    ID_LILITH_B=90/rp ID_KEEPER_B=91/rp ID_APOLLYON_B=92/rp ID_FORGOTTEN_B=93/rp ID_BETHANY_B=94/rp
    ID_JACOB_B=95/rp ID_AZAZELS_RAGE_1=96/rp ID_AZAZELS_RAGE_2=97/rp ID_AZAZELS_RAGE_3=98/rp
    ID_AZAZELS_RAGE_4=99/rp ID_ESAU_JR=100/rp ID_SPIRIT_SHACKLES_SOUL=101/rp
    ID_SPIRIT_SHACKLES_DISABLED=102/rp ID_BERSERK_SAMSON=103/rp ID_LAZARUS2_B=104/rp
    ID_SOUL_B=105/rp ID_FORGOTTEN_BOMB=106/rp ID_EXTRA_BIG_FAN=107/rp ID_JACOB2_B=108/rp
    ID_JACOBS_CURSE=109/rp ID_BLOODY_BABYLON=110/rp ID_DARK_ARTS=111/rp ID_LOST_CURSE=112/rp
    ID_LAZARUS_SOUL_REVIVE=113/rp ID_SOUL_MAGDALENE=114/rp ID_SOUL_BLUEBABY=115/rp
    ID_MIRROR_DEATH=116/rp ID_HEMOPTYSIS=117/rp ID_I_FOUND_HORSE_PILLS=118/rp
    ID_HORSE_PUBERTY=119/rp ID_SOUL_FORGOTTEN=120/rp ID_SOUL_JACOB=121/rp
    ID_BETHANY_B_BIRTHRIGHT=122/rp ID_JUDAS_BIRTHRIGHT=123/rp ID_JUDAS_BIRTHRIGHT_TIMED=124/rp
    ID_DOUBLE_GUPPYS_EYE=125/rp ID_DOUBLE_GLASS_EYE=126/rp ID_HEMOPTYSIS_BOOST=127/rp
    ID_SOUL_JUDAS=128/rp ID_JUDAS_BIRTHRIGHT_STAGE=129/rp ID_JUDAS_BIRTHRIGHT_PERMANENT=130/rp
    ID_ESAU_JR_FAMILIAR=131/rp NUM_NULLITEMS=132/rp`,
  PickupPrice: `
    PRICE_ONE_HEART=-1 PRICE_TWO_HEARTS=-2 PRICE_THREE_SOULHEARTS=-3
    PRICE_ONE_HEART_AND_TWO_SOULHEARTS=-4/rp PRICE_SPIKES=-5/rp PRICE_SOUL=-6/rp
    PRICE_ONE_SOUL_HEART=-7/rp PRICE_TWO_SOUL_HEARTS=-8/rp PRICE_ONE_HEART_AND_ONE_SOUL_HEART=-9/rp
    PRICE_DEVIL_SACRIFICE_SPIKES=-10/p PRICE_FREE=-1000`,
  PickupVariant: `
    PICKUP_NULL=0 PICKUP_HEART=10 PICKUP_COIN=20 PICKUP_KEY=30 PICKUP_BOMB=40
    PICKUP_THROWABLEBOMB=41/rp PICKUP_POOP=42/rp PICKUP_CHEST=50 PICKUP_BOMBCHEST=51
    PICKUP_SPIKEDCHEST=52 PICKUP_ETERNALCHEST=53 PICKUP_MIMICCHEST=54 PICKUP_OLDCHEST=55/rp
    PICKUP_WOODENCHEST=56/rp PICKUP_MEGACHEST=57/rp PICKUP_HAUNTEDCHEST=58/rp PICKUP_LOCKEDCHEST=60
    PICKUP_GRAB_BAG=69 PICKUP_PILL=70 PICKUP_LIL_BATTERY=90 PICKUP_COLLECTIBLE=100
    PICKUP_BROKEN_SHOVEL=110/rp PICKUP_SHOPITEM=150 PICKUP_TAROTCARD=300 PICKUP_BIGCHEST=340
    PICKUP_TRINKET=350 PICKUP_REDCHEST=360 PICKUP_TROPHY=370 PICKUP_BED=380 PICKUP_MOMSCHEST=390/rp`,
  PillColor: `
    PILL_NULL=0 PILL_BLUE_BLUE=1 PILL_WHITE_BLUE=2 PILL_ORANGE_ORANGE=3 PILL_WHITE_WHITE=4
    PILL_REDDOTS_RED=5 PILL_PINK_RED=6 PILL_BLUE_CADETBLUE=7 PILL_YELLOW_ORANGE=8
    PILL_ORANGEDOTS_WHITE=9 PILL_WHITE_AZURE=10 PILL_BLACK_YELLOW=11 PILL_WHITE_BLACK=12
    PILL_WHITE_YELLOW=13 NUM_STANDARD_PILLS=14/rp PILL_GOLD=14/rp NUM_PILLS=15/rp
    PILL_GIANT_FLAG=2048/rp PILL_COLOR_MASK=2047/rp`,
  PillEffect: `
    PILLEFFECT_NULL=-1 PILLEFFECT_BAD_GAS=0 PILLEFFECT_BAD_TRIP=1 PILLEFFECT_BALLS_OF_STEEL=2
    PILLEFFECT_BOMBS_ARE_KEYS=3 PILLEFFECT_EXPLOSIVE_DIARRHEA=4 PILLEFFECT_FULL_HEALTH=5
    PILLEFFECT_HEALTH_DOWN=6 PILLEFFECT_HEALTH_UP=7 PILLEFFECT_I_FOUND_PILLS=8 PILLEFFECT_PUBERTY=9
    PILLEFFECT_PRETTY_FLY=10 PILLEFFECT_RANGE_DOWN=11 PILLEFFECT_RANGE_UP=12
    PILLEFFECT_SPEED_DOWN=13 PILLEFFECT_SPEED_UP=14 PILLEFFECT_TEARS_DOWN=15 PILLEFFECT_TEARS_UP=16
    PILLEFFECT_LUCK_DOWN=17 PILLEFFECT_LUCK_UP=18 PILLEFFECT_TELEPILLS=19
    PILLEFFECT_48HOUR_ENERGY=20 PILLEFFECT_HEMATEMESIS=21 PILLEFFECT_PARALYSIS=22
    PILLEFFECT_SEE_FOREVER=23 PILLEFFECT_PHEROMONES=24 PILLEFFECT_AMNESIA=25
    PILLEFFECT_LEMON_PARTY=26 PILLEFFECT_WIZARD=27 PILLEFFECT_PERCS=28 PILLEFFECT_ADDICTED=29
    PILLEFFECT_RELAX=30 PILLEFFECT_QUESTIONMARK=31 PILLEFFECT_LARGER=32 PILLEFFECT_SMALLER=33
    PILLEFFECT_INFESTED_EXCLAMATION=34 PILLEFFECT_INFESTED_QUESTION=35 PILLEFFECT_POWER=36
    PILLEFFECT_RETRO_VISION=37 PILLEFFECT_FRIENDS_TILL_THE_END=38 PILLEFFECT_X_LAX=39
    PILLEFFECT_SOMETHINGS_WRONG=40 PILLEFFECT_IM_DROWSY=41 PILLEFFECT_IM_EXCITED=42
    PILLEFFECT_GULP=43 PILLEFFECT_HORF=44 PILLEFFECT_SUNSHINE=45 PILLEFFECT_VURP=46
    PILLEFFECT_SHOT_SPEED_DOWN=47/rp PILLEFFECT_SHOT_SPEED_UP=48/rp PILLEFFECT_EXPERIMENTAL=49/rp
    NUM_PILL_EFFECTS=50/rp`,
  PlayerForm: `
    PLAYERFORM_GUPPY=0 PLAYERFORM_LORD_OF_THE_FLIES=1 PLAYERFORM_MUSHROOM=2 PLAYERFORM_ANGEL=3
    PLAYERFORM_BOB=4 PLAYERFORM_DRUGS=5 PLAYERFORM_MOM=6 PLAYERFORM_BABY=7 PLAYERFORM_EVIL_ANGEL=8
    PLAYERFORM_POOP=9 PLAYERFORM_BOOK_WORM=10 PLAYERFORM_ADULTHOOD=11 PLAYERFORM_SPIDERBABY=12
    PLAYERFORM_STOMPY=13/rp PLAYERFORM_FLIGHT=14/rp NUM_PLAYER_FORMS=15/rp`,
  PlayerSpriteLayer: `
    SPRITE_GLOW=0 SPRITE_BODY=1 SPRITE_BODY0=2 SPRITE_BODY1=3 SPRITE_HEAD=4 SPRITE_HEAD0=5
    SPRITE_HEAD1=6 SPRITE_HEAD2=7 SPRITE_HEAD3=8 SPRITE_HEAD4=9 SPRITE_HEAD5=10 SPRITE_TOP0=11
    SPRITE_EXTRA=12 SPRITE_GHOST=13/rp SPRITE_BACK=14/rp NUM_SPRITE_LAYERS=15/rp`,
  PlayerType: `
    PLAYER_POSSESSOR=-1/rp PLAYER_ISAAC=0 PLAYER_MAGDALENE=1/rp PLAYER_CAIN=2 PLAYER_JUDAS=3
    PLAYER_BLUEBABY=4/rp PLAYER_EVE=5 PLAYER_SAMSON=6 PLAYER_AZAZEL=7 PLAYER_LAZARUS=8
    PLAYER_EDEN=9 PLAYER_THELOST=10 PLAYER_LAZARUS2=11 PLAYER_BLACKJUDAS=12 PLAYER_LILITH=13
    PLAYER_KEEPER=14 PLAYER_APOLLYON=15 PLAYER_THEFORGOTTEN=16 PLAYER_THESOUL=17
    PLAYER_BETHANY=18/rp PLAYER_JACOB=19/rp PLAYER_ESAU=20/rp PLAYER_ISAAC_B=21/rp
    PLAYER_MAGDALENE_B=22/rp PLAYER_CAIN_B=23/rp PLAYER_JUDAS_B=24/rp PLAYER_BLUEBABY_B=25/rp
    PLAYER_EVE_B=26/rp PLAYER_SAMSON_B=27/rp PLAYER_AZAZEL_B=28/rp PLAYER_LAZARUS_B=29/rp
    PLAYER_EDEN_B=30/rp PLAYER_THELOST_B=31/rp PLAYER_LILITH_B=32/rp PLAYER_KEEPER_B=33/rp
    PLAYER_APOLLYON_B=34/rp PLAYER_THEFORGOTTEN_B=35/rp PLAYER_BETHANY_B=36/rp PLAYER_JACOB_B=37/rp
    PLAYER_LAZARUS2_B=38/rp PLAYER_JACOB2_B=39/rp PLAYER_THESOUL_B=40/rp NUM_PLAYER_TYPES=41/rp`,
  PoopPickupSubType: `
    POOP_SMALL=0/rp POOP_BIG=1/rp`,
  PoopSpellType: `
    SPELL_NONE=0/rp SPELL_POOP=1/rp SPELL_CORNY=2/rp SPELL_BURNING=3/rp SPELL_STONE=4/rp
    SPELL_STINKY=5/rp SPELL_BLACK=6/rp SPELL_HOLY=7/rp SPELL_LIQUID=8/rp SPELL_FART=9/rp
    SPELL_BOMB=10/rp SPELL_DIARRHEA=11/rp NUM_POOP_SPELLS=12/rp SPELL_BAG_SIZE=20/rp
    SPELL_QUEUE_SIZE=6/rp`,
  ProjectileFlags: `
    SMART=1 EXPLODE=2 ACID_GREEN=4 GOO=8 GHOST=16 WIGGLE=32 BOOMERANG=64 HIT_ENEMIES=128
    ACID_RED=256 GREED=512 RED_CREEP=1024 ORBIT_CW=2048 ORBIT_CCW=4096 NO_WALL_COLLIDE=8192
    CREEP_BROWN=16384 FIRE=32768 BURST=65536 ANY_HEIGHT_ENTITY_HIT=131072 CURVE_LEFT=262144
    CURVE_RIGHT=524288 TURN_HORIZONTAL=1048576 SINE_VELOCITY=2097152 MEGA_WIGGLE=4194304
    SAWTOOTH_WIGGLE=8388608 SLOWED=16777216 TRIANGLE=33554432 MOVE_TO_PARENT=67108864
    ACCELERATE=134217728 DECELERATE=268435456 BURST3=536870912 CONTINUUM=1073741824
    CANT_HIT_PLAYER=2147483648 CHANGE_FLAGS_AFTER_TIMEOUT=4294967296
    CHANGE_VELOCITY_AFTER_TIMEOUT=8589934592 STASIS=17179869184/rp FIRE_WAVE=34359738368/rp
    FIRE_WAVE_X=68719476736/rp ACCELERATE_EX=137438953472/rp BURST8=274877906944/rp
    FIRE_SPAWN=549755813888/rp ANTI_GRAVITY=1099511627776/rp TRACTOR_BEAM=2199023255552/rp
    BOUNCE=4398046511104/rp BOUNCE_FLOOR=8796093022208/rp SHIELDED=17592186044416/rp
    BLUE_FIRE_SPAWN=35184372088832/rp LASER_SHOT=70368744177664/rp GODHEAD=140737488355328/rp
    SMART_PERFECT=281474976710656/rp BURSTSPLIT=562949953421312/rp
    WIGGLE_ROTGUT=1125899906842624/rp FREEZE=2251799813685248/rp
    ACCELERATE_TO_POSITION=4503599627370496/rp BROCCOLI=9007199254740992/rp
    BACKSPLIT=18014398509481984/rp SIDEWAVE=36028797018963968/rp ORBIT_PARENT=72057594037927936/rp
    FADEOUT=144115188075855872/rp`,
  ProjectileVariant: `
    PROJECTILE_NORMAL=0 PROJECTILE_BONE=1 PROJECTILE_FIRE=2 PROJECTILE_PUKE=3 PROJECTILE_TEAR=4
    PROJECTILE_CORN=5 PROJECTILE_HUSH=6 PROJECTILE_COIN=7 PROJECTILE_GRID=8/rp PROJECTILE_ROCK=9/rp
    PROJECTILE_RING=10/rp PROJECTILE_MEAT=11/rp PROJECTILE_FCUK=12/rp PROJECTILE_WING=13/rp
    PROJECTILE_LAVA=14/rp PROJECTILE_HEAD=15/rp PROJECTILE_PEEP=16/rp`,
  RenderMode: `
    RENDER_NULL=0/rp RENDER_NORMAL=1/rp RENDER_SKIP=2/rp RENDER_WATER_ABOVE=3/rp
    RENDER_WATER_REFRACT=4/rp RENDER_WATER_REFLECT=5/rp`,
  RoomDescriptor: `
    DISPLAY_NONE=0/rp DISPLAY_BOX=1/rp DISPLAY_LOCK=2/rp DISPLAY_ICON=3/rp DISPLAY_ALL=4/rp
    FLAG_CLEAR=1/rp FLAG_PRESSURE_PLATES_TRIGGERED=2/rp FLAG_SACRIFICE_DONE=4/rp
    FLAG_CHALLENGE_DONE=8/rp FLAG_SURPRISE_MINIBOSS=16/rp FLAG_HAS_WATER=32/rp
    FLAG_ALT_BOSS_MUSIC=64/rp FLAG_NO_REWARD=128/rp FLAG_FLOODED=256/rp FLAG_PITCH_BLACK=512/rp
    FLAG_RED_ROOM=1024/rp FLAG_DEVIL_TREASURE=2048/rp FLAG_USE_ALTERNATE_BACKDROP=4096/rp
    FLAG_CURSED_MIST=8192/rp FLAG_MAMA_MEGA=16384/rp FLAG_NO_WALLS=32768/rp
    FLAG_ROTGUT_CLEARED=65536/rp FLAG_PORTAL_LINKED=131072/rp FLAG_BLUE_REDIRECT=262144/rp`,
  RoomShape: `
    ROOMSHAPE_1x1=1 ROOMSHAPE_IH=2 ROOMSHAPE_IV=3 ROOMSHAPE_1x2=4 ROOMSHAPE_IIV=5 ROOMSHAPE_2x1=6
    ROOMSHAPE_IIH=7 ROOMSHAPE_2x2=8 ROOMSHAPE_LTL=9 ROOMSHAPE_LTR=10 ROOMSHAPE_LBL=11
    ROOMSHAPE_LBR=12 NUM_ROOMSHAPES=13`,
  RoomTransitionAnim: `
    WALK=0/rp FADE=1/rp PIXELATION=2/rp TELEPORT=3/rp MAZE=4/rp ANKH=5/rp DEAD_CAT=6/rp ONE_UP=7/rp
    COLLAR=8/rp JUDAS_SHADOW=9/rp LAZARUS=10/rp WOMB_TELEPORT=11/rp GLOWING_HOURGLASS=12/rp
    D7=13/rp MISSING_POSTER=14/rp BOSS_FORCED=15/rp PORTAL_TELEPORT=16/rp FORGOTTEN_TELEPORT=17/rp
    FADE_MIRROR=18/rp MINECART=19/rp DEATH_CERTIFICATE=20/rp`,
  RoomType: `
    ROOM_NULL=0 ROOM_DEFAULT=1 ROOM_SHOP=2 ROOM_ERROR=3 ROOM_TREASURE=4 ROOM_BOSS=5 ROOM_MINIBOSS=6
    ROOM_SECRET=7 ROOM_SUPERSECRET=8 ROOM_ARCADE=9 ROOM_CURSE=10 ROOM_CHALLENGE=11 ROOM_LIBRARY=12
    ROOM_SACRIFICE=13 ROOM_DEVIL=14 ROOM_ANGEL=15 ROOM_DUNGEON=16 ROOM_BOSSRUSH=17 ROOM_ISAACS=18
    ROOM_BARREN=19 ROOM_CHEST=20 ROOM_DICE=21 ROOM_BLACK_MARKET=22 ROOM_GREED_EXIT=23
    ROOM_PLANETARIUM=24/rp ROOM_TELEPORTER=25/rp ROOM_TELEPORTER_EXIT=26/rp ROOM_SECRET_EXIT=27/rp
    ROOM_BLUE=28/rp ROOM_ULTRASECRET=29/rp NUM_ROOMTYPES=30/r ROOM_DEATHMATCH=30/p
    NUM_ROOMTYPES=31/p`,
  SackSubType: `
    SACK_NORMAL=1/rp SACK_BLACK=2/rp`,
  SeedEffect: `
    SEED_NORMAL=0 SEED_MOVEMENT_PITCH=1 SEED_HEALTH_PITCH=2 SEED_CAMO_ISAAC=3 SEED_CAMO_ENEMIES=4
    SEED_CAMO_PICKUPS=5 SEED_CAMO_EVERYTHING=6 SEED_FART_SOUNDS=7 SEED_OLD_TV=8 SEED_DYSLEXIA=9
    SEED_NO_HUD=10 SEED_PICKUPS_SLIDE=11 SEED_CONTROLS_REVERSED=12 SEED_ALL_CHAMPIONS=13
    SEED_INVISIBLE_ISAAC=14 SEED_INVISIBLE_ENEMIES=15 SEED_INFINITE_BASEMENT=16
    SEED_ALWAYS_CHARMED=17 SEED_ALWAYS_CONFUSED=18 SEED_ALWAYS_AFRAID=19
    SEED_ALWAYS_ALTERNATING_FEAR=20 SEED_ALWAYS_CHARMED_AND_AFRAID=21 SEED_EXTRA_BLOOD=23
    SEED_POOP_TRAIL=24 SEED_PACIFIST=25 SEED_DAMAGE_WHEN_STOPPED=26 SEED_DAMAGE_ON_INTERVAL=27
    SEED_DAMAGE_ON_TIME_LIMIT=28 SEED_PILLS_NEVER_IDENTIFY=29 SEED_MYSTERY_TAROT_CARDS=30
    SEED_ENEMIES_RESPAWN=32 SEED_ITEMS_COST_MONEY=33 SEED_BIG_HEAD=35 SEED_SMALL_HEAD=36
    SEED_BLACK_ISAAC=37 SEED_GLOWING_TEARS=38 SEED_SLOW_MUSIC=41 SEED_ULTRA_SLOW_MUSIC=42
    SEED_FAST_MUSIC=43 SEED_ULTRA_FAST_MUSIC=44 SEED_NO_FACE=46 SEED_ISAAC_TAKES_HIGH_DAMAGE=47
    SEED_ISAAC_TAKES_MASSIVE_DAMAGE=48 SEED_ICE_PHYSICS=52 SEED_KAPPA=53 SEED_CHRISTMAS=54
    SEED_KIDS_MODE=55 SEED_PERMANENT_CURSE_DARKNESS=56 SEED_PERMANENT_CURSE_LABYRINTH=57
    SEED_PERMANENT_CURSE_LOST=58 SEED_PERMANENT_CURSE_UNKNOWN=59 SEED_PERMANENT_CURSE_MAZE=60
    SEED_PERMANENT_CURSE_BLIND=61 SEED_PERMANENT_CURSE_CURSED=62 SEED_PREVENT_CURSE_DARKNESS=63
    SEED_PREVENT_CURSE_LABYRINTH=64 SEED_PREVENT_CURSE_LOST=65 SEED_PREVENT_CURSE_UNKNOWN=66
    SEED_PREVENT_CURSE_MAZE=67 SEED_PREVENT_CURSE_BLIND=68 SEED_PREVENT_ALL_CURSES=70
    SEED_NO_BOSS_ROOM_EXITS=71 SEED_PICKUPS_TIMEOUT=72 SEED_INVINCIBLE=73
    SEED_SHOOT_IN_MOVEMENT_DIRECTION=74 SEED_SHOOT_OPPOSITE_MOVEMENT_DIRECTION=75
    SEED_AXIS_ALIGNED_CONTROLS=76 SEED_SUPER_HOT=77/rp SEED_RETRO_VISION=78/rp SEED_G_FUEL=79/rp
    NUM_SEEDS=80/rp`,
  SkinColor: `
    SKIN_PINK=-1/rp SKIN_WHITE=0/rp SKIN_BLACK=1/rp SKIN_BLUE=2/rp SKIN_RED=3/rp SKIN_GREEN=4/rp
    SKIN_GREY=5/rp SKIN_SHADOW=6/rp`,
  SortingLayer: `
    SORTING_BACKGROUND=0 SORTING_DOOR=1 SORTING_NORMAL=2`,
  SoundEffect: `
    SOUND_NULL=0 SOUND_1UP=1 SOUND_BIRD_FLAP=2 SOUND_BLOBBY_WIGGLE=3 SOUND_INSECT_SWARM_LOOP=4
    SOUND_BLOOD_LASER=5 SOUND_BLOOD_LASER_SMALL=6/rp SOUND_BLOOD_LASER_LARGE=7
    SOUND_BOOK_PAGE_TURN_12=8 SOUND_BOSS_BUG_HISS=9 SOUND_BLOOD_LASER_LARGER=10/rp
    SOUND_BOSS_GURGLE_ROAR=11 SOUND_BOSS_LITE_GURGLE=12 SOUND_BOSS_LITE_HISS=13
    SOUND_BOSS_LITE_ROAR=14 SOUND_BOSS_LITE_SLOPPY_ROAR=15 SOUND_BOSS_SPIT_BLOB_BARF=16
    SOUND_PAPER_IN=17/rp SOUND_PAPER_OUT=18/rp SOUND_CHEST_DROP=21 SOUND_CHEST_OPEN=22
    SOUND_CHOIR_UNLOCK=23 SOUND_COIN_SLOT=24 SOUND_CUTE_GRUNT=25 SOUND_DEATH_BURST_BONE=27/rp
    SOUND_DEATH_BURST_LARGE=28 SOUND_DEATH_REVERSE=29/rp SOUND_DEATH_BURST_SMALL=30
    SOUND_DEATH_CARD=33 SOUND_DEVIL_CARD=34 SOUND_DOOR_HEAVY_CLOSE=35 SOUND_DOOR_HEAVY_OPEN=36
    SOUND_FART=37 SOUND_FETUS_JUMP=38 SOUND_FETUS_LAND=40 SOUND_FIREDEATH_HISS=43
    SOUND_FLOATY_BABY_ROAR=44 SOUND_COIN_INSERT=45/rp SOUND_METAL_DOOR_CLOSE=46/rp
    SOUND_METAL_DOOR_OPEN=47/rp SOUND_FORESTBOSS_STOMPS=48 SOUND_SCYTHE_BREAK=49/rp
    SOUND_STONE_WALKER=50/rp SOUND_GASCAN_POUR=51 SOUND_HELLBOSS_GROUNDPOUND=52
    SOUND_GLASS_BREAK=53/rp SOUND_HOLY=54 SOUND_ISAAC_HURT_GRUNT=55 SOUND_CHILD_HAPPY_ROAR_SHORT=56
    SOUND_CHILD_ANGRY_ROAR=57 SOUND_KEYPICKUP_GAUNTLET=58 SOUND_KEY_DROP0=59 SOUND_BABY_HURT=60
    SOUND_MAGGOT_BURST_OUT=64 SOUND_MAGGOT_ENTER_GROUND=66 SOUND_MEAT_FEET_SLOW0=68
    SOUND_MEAT_IMPACTS=69 SOUND_MEAT_JUMPS=72 SOUND_MEATY_DEATHS=77 SOUND_POT_BREAK_2=78/rp
    SOUND_MUSHROOM_POOF_2=79/rp SOUND_BLACK_POOF=80/rp SOUND_STATIC=81/rp SOUND_MOM_VOX_DEATH=82
    SOUND_MOM_VOX_EVILLAUGH=84 SOUND_MOM_VOX_FILTERED_DEATH_1=85
    SOUND_MOM_VOX_FILTERED_EVILLAUGH=86 SOUND_MOM_VOX_FILTERED_HURT=87
    SOUND_MOM_VOX_FILTERED_ISAAC=90 SOUND_MOM_VOX_GRUNT=93 SOUND_MOM_VOX_HURT=97
    SOUND_MOM_VOX_ISAAC=101 SOUND_MONSTER_GRUNT_0=104 SOUND_MONSTER_GRUNT_1=106
    SOUND_MONSTER_GRUNT_2=108 SOUND_MONSTER_GRUNT_4=112 SOUND_MONSTER_GRUNT_5=114
    SOUND_MONSTER_ROAR_0=115 SOUND_MONSTER_ROAR_1=116 SOUND_MONSTER_ROAR_2=117
    SOUND_MONSTER_ROAR_3=118 SOUND_MONSTER_YELL_A=119 SOUND_MONSTER_YELL_B=122 SOUND_POWERUP1=128
    SOUND_POWERUP2=129 SOUND_POWERUP3=130 SOUND_POWERUP_SPEWER=132 SOUND_REDLIGHTNING_ZAP=133
    SOUND_REDLIGHTNING_ZAP_WEAK=134/rp SOUND_REDLIGHTNING_ZAP_STRONG=135/rp
    SOUND_REDLIGHTNING_ZAP_BURST=136/rp SOUND_ROCK_CRUMBLE=137 SOUND_POT_BREAK=138
    SOUND_MUSHROOM_POOF=139 SOUND_ROCKET_BLAST_DEATH=141 SOUND_SMB_LARGE_CHEWS_4=142
    SOUND_SCARED_WHIMPER=143 SOUND_SHAKEY_KID_ROAR=146 SOUND_SINK_DRAIN_GURGLE=149
    SOUND_TEARIMPACTS=150 SOUND_TEARS_FIRE=153 SOUND_UNLOCK00=156 SOUND_VAMP_GULP=157
    SOUND_WHEEZY_COUGH=158 SOUND_SPIDER_COUGH=159 SOUND_PORTAL_OPEN=160 SOUND_PORTAL_LOOP=161
    SOUND_PORTAL_SPAWN=162 SOUND_TAR_LOOP=163 SOUND_ZOMBIE_WALKER_KID=165 SOUND_ANIMAL_SQUISH=166
    SOUND_ANGRY_GURGLE=167 SOUND_BAND_AID_PICK_UP=169 SOUND_BATTERYCHARGE=170 SOUND_BEEP=171
    SOUND_LIGHTBOLT=172/rp SOUND_LIGHTBOLT_CHARGE=173/rp SOUND_BLOODBANK_SPAWN=175
    SOUND_BLOODSHOOT=178 SOUND_BOIL_HATCH=181 SOUND_BOSS1_EXPLOSIONS=182
    SOUND_EXPLOSION_WEAK=183/rp SOUND_EXPLOSION_STRONG=184/rp SOUND_BOSS2_BUBBLES=185
    SOUND_EXPLOSION_DEBRIS=186/rp SOUND_BOSS2INTRO_ERRORBUZZ=187 SOUND_CASTLEPORTCULLIS=190
    SOUND_CHARACTER_SELECT_LEFT=194 SOUND_CHARACTER_SELECT_RIGHT=195 SOUND_DERP=197
    SOUND_DIMEDROP=198 SOUND_DIMEPICKUP=199 SOUND_LUCKYPICKUP=200 SOUND_FETUS_FEET=201
    SOUND_GOLDENKEY=204 SOUND_GOOATTACH0=205 SOUND_GOODEATH=207 SOUND_HAND_LASERS=211
    SOUND_HEARTIN=212 SOUND_HEARTOUT=213 SOUND_HELL_PORTAL1=214 SOUND_HELL_PORTAL2=215
    SOUND_ISAACDIES=217 SOUND_ITEMRECHARGE=218 SOUND_KISS_LIPS1=219 SOUND_LEECH=221
    SOUND_MAGGOTCHARGE=224 SOUND_MEATHEADSHOOT=226 SOUND_METAL_BLOCKBREAK=229 SOUND_NICKELDROP=231
    SOUND_NICKELPICKUP=232 SOUND_PENNYDROP=233 SOUND_PENNYPICKUP=234 SOUND_PLOP=237
    SOUND_SATAN_APPEAR=238 SOUND_SATAN_BLAST=239 SOUND_SATAN_CHARGE_UP=240 SOUND_SATAN_GROW=241
    SOUND_SATAN_HURT=242 SOUND_SATAN_RISE_UP=243 SOUND_SATAN_SPIT=245 SOUND_SATAN_STOMP=246
    SOUND_SCAMPER=249 SOUND_SHELLGAME=252 SOUND_SLOTSPAWN=255 SOUND_SPLATTER=258
    SOUND_STEAM_HALFSEC=261 SOUND_STONESHOOT=262 SOUND_WEIRD_WORM_SPIT=263 SOUND_SUMMONSOUND=265
    SOUND_SUPERHOLY=266 SOUND_THUMBS_DOWN=267 SOUND_THUMBSUP=268 SOUND_FIRE_BURN=269
    SOUND_HAPPY_RAINBOW=270 SOUND_LASERRING=271/rp SOUND_LASERRING_WEAK=272/rp
    SOUND_LASERRING_STRONG=273/rp SOUND_CASH_REGISTER=274/rp SOUND_ANGEL_WING=275/rp
    SOUND_ANGEL_BEAM=276/rp SOUND_HOLY_MANTLE=277/rp SOUND_MEGA_BLAST_START=278/rp
    SOUND_MEGA_BLAST_LOOP=279/rp SOUND_MEGA_BLAST_END=280/rp SOUND_BLOOD_LASER_LOOP=281/rp
    SOUND_MENU_SCROLL=282/rp SOUND_MENU_NOTE_APPEAR=283/rp SOUND_MENU_NOTE_HIDE=284/rp
    SOUND_MENU_CHARACTER_SELECT=285/rp SOUND_SUMMON_POOF=286/rp SOUND_BOO_MAD=300
    SOUND_FART_GURG=301 SOUND_FAT_GRUNT=302 SOUND_FAT_WIGGLE=303 SOUND_FIRE_RUSH=304
    SOUND_GHOST_ROAR=305 SOUND_GHOST_SHOOT=306 SOUND_GRROOWL=307 SOUND_GURG_BARF=308
    SOUND_INHALE=309 SOUND_LOW_INHALE=310 SOUND_MEGA_PUKE=311 SOUND_MOUTH_FULL=312
    SOUND_MULTI_SCREAM=313 SOUND_SKIN_PULL=314 SOUND_WHISTLE=315 SOUND_DEVILROOM_DEAL=316
    SOUND_SPIDER_SPIT_ROAR=317 SOUND_WORM_SPIT=318 SOUND_LITTLE_SPIT=319
    SOUND_SATAN_ROOM_APPEAR=320 SOUND_HEARTBEAT=321 SOUND_HEARTBEAT_FASTER=322
    SOUND_HEARTBEAT_FASTEST=323 SOUND_48_HR_ENERGY=324 SOUND_ALGIZ=325 SOUND_AMNESIA=326
    SOUND_ANZUS=327 SOUND_BAD_GAS=328 SOUND_BAD_TRIP=329 SOUND_BALLS_OF_STEEL=330 SOUND_BERKANO=331
    SOUND_BOMBS_ARE_KEY=332 SOUND_CARD_VS_HUMAN=333 SOUND_CHAOS_CARD=334 SOUND_CREDIT_CARD=335
    SOUND_DAGAZ=336 SOUND_DEATH=337 SOUND_EHWAZ=338 SOUND_EXPLOSIVE_DIAH=339 SOUND_FULL_HP=340
    SOUND_HAGALAZ=341 SOUND_HP_DOWN=342 SOUND_HP_UP=343 SOUND_HEMATEMISIS=344
    SOUND_I_FOUND_PILLS=345 SOUND_JERA=346 SOUND_JOKER=347 SOUND_JUDGEMENT=348 SOUND_JUSTICE=349
    SOUND_LEMON_PARTY=350 SOUND_LUCK_DOWN=351 SOUND_LUCK_UP=352 SOUND_PARALYSIS=353
    SOUND_PERTHRO=354 SOUND_PHEROMONES=355 SOUND_PRETTY_FLY=356 SOUND_PUBERTY=357 SOUND_RUA_WIZ=358
    SOUND_RANGE_DOWN=359 SOUND_RANGE_UP=360 SOUND_RULES_CARD=361 SOUND_SEE_4EVER=362
    SOUND_SPEED_DOWN=363 SOUND_SPEED_UP=364 SOUND_STRENGTH=365 SOUND_SUICIDE_KING=366
    SOUND_TEARS_DOWN=367 SOUND_TEARS_UP=368 SOUND_TELEPILLS=369 SOUND_TEMPERANCE=370
    SOUND_THE_CHARIOT=371 SOUND_THE_DEVIL=372 SOUND_THE_EMPEROR=373 SOUND_EMPRESS=374
    SOUND_FOOL=375 SOUND_HANGED_MAN=376 SOUND_HERMIT=377 SOUND_HIEROPHANT=378
    SOUND_HIGHT_PRIESTESS=379 SOUND_THE_LOVERS=380 SOUND_MAGICIAN=381 SOUND_MOON=382
    SOUND_STARS=383 SOUND_SUN=384 SOUND_TOWER=385 SOUND_WORLD=386 SOUND_TWO_CLUBS=387
    SOUND_TWO_DIAMONDS=388 SOUND_TWO_HEARTS=389 SOUND_TWO_SPADES=390 SOUND_WHEEL_OF_FORTUNE=391
    SOUND_RAGMAN_1=392 SOUND_RAGMAN_2=393 SOUND_RAGMAN_3=394 SOUND_RAGMAN_4=395 SOUND_FLUSH=396
    SOUND_WATER_DROP=397 SOUND_WET_FEET=398 SOUND_ADDICTED=399 SOUND_DICE_SHARD=400
    SOUND_EMERGENCY=401 SOUND_INFESTED_EXCL=402 SOUND_INFESTED_QUEST=403 SOUND_JAIL_CARD=404
    SOUND_LARGER=405 SOUND_PERCS=406 SOUND_POWER_PILL=407 SOUND_QUESTION_MARK=408 SOUND_RELAX=409
    SOUND_RETRO=410 SOUND_SMALL=411 SOUND_QQQ=412 SOUND_DANGLE_WHISTLE=413
    SOUND_LITTLE_HORN_COUGH=414 SOUND_LITTLE_HORN_GRUNT_1=415 SOUND_LITTLE_HORN_GRUNT_2=416
    SOUND_THE_FORSAKEN_LAUGH=417 SOUND_THE_FORSAKEN_SCREAM=418 SOUND_THE_STAIN_BURST=419
    SOUND_BROWNIE_LAUGH=420 SOUND_HUSH_ROAR=421 SOUND_HUSH_GROWL=422 SOUND_HUSH_LOW_ROAR=423
    SOUND_FRAIL_CHARGE=424 SOUND_HUSH_CHARGE=425 SOUND_MAW_OF_VOID=426
    SOUND_ULTRA_GREED_COIN_DESTROY=427 SOUND_ULTRA_GREED_COINS_FALLING=428
    SOUND_ULTRA_GREED_DEATH_SCREAM=429 SOUND_ULTRA_GREED_TURN_GOLD_1=430
    SOUND_ULTRA_GREED_TURN_GOLD_2=431 SOUND_ULTRA_GREED_ROAR_1=432 SOUND_ULTRA_GREED_ROAR_2=433
    SOUND_ULTRA_GREED_SPIT=434 SOUND_ULTRA_GREED_PULL_SLOT=435 SOUND_ULTRA_GREED_SLOT_SPIN_LOOP=436
    SOUND_ULTRA_GREED_SLOT_STOP=437 SOUND_ULTRA_GREED_SLOT_WIN_LOOP_END=438
    SOUND_ULTRA_GREED_SLOT_WIN_LOOP=439 SOUND_ULTRA_GREED_SPINNING=440 SOUND_DOG_BARK=441
    SOUND_DOG_HOWELL=442 SOUND_X_LAX=443 SOUND_WRONG=444 SOUND_VURP=445 SOUND_SUNSHINE=446
    SOUND_SPADES=447 SOUND_HORF=448 SOUND_HOLY_CARD=449 SOUND_HEARTS=450 SOUND_GULP=451
    SOUND_FRIENDS=452 SOUND_EXCITED=453 SOUND_DROWSY=454 SOUND_DIAMONDS=455 SOUND_CLUBS=456
    SOUND_BLACK_RUNE=457 SOUND_PING_PONG=458 SOUND_SPEWER=459 SOUND_MOM_FOOTSTEPS=460
    SOUND_BONE_HEART=461 SOUND_BONE_SNAP=462 SOUND_SHOVEL_DROP=463 SOUND_SHOVEL_DIG=464
    SOUND_GOLD_HEART=465 SOUND_GOLD_HEART_DROP=466 SOUND_BONE_DROP=467 SOUND_UNHOLY=468
    SOUND_BUTTON_PRESS=469 SOUND_GOLDENBOMB=470 SOUND_CANDLE_LIGHT=471/rp SOUND_THUNDER=472/rp
    SOUND_WATER_FLOW_LOOP=473/rp SOUND_BOSS2_DIVE=474/rp SOUND_BOSS2INTRO_PIPES_TURNON=475/rp
    SOUND_WATER_FLOW_LARGE=476/rp SOUND_DEMON_HIT=477/rp SOUND_PUNCH=478/rp SOUND_FLUTE=479/rp
    SOUND_LAVA_LOOP=480/rp SOUND_WOOD_PLANK_BREAK=481/rp SOUND_BULLET_SHOT=482/rp
    SOUND_FLAME_BURST=483/rp SOUND_INFLATE=484/rp SOUND_CLAP=485/rp
    SOUND_BOSS2INTRO_WATER_EXPLOSION=486/rp SOUND_STONE_IMPACT=487/rp
    SOUND_BOSS2_WATERTHRASHING=488/rp SOUND_FART_MEGA=489/rp SOUND_MATCHSTICK=490/rp
    SOUND_FORTUNE_COOKIE=491/rp SOUND_BULB_FLASH=492/rp SOUND_BATTERYDISCHARGE=493/rp
    SOUND_WHIP=494/rp SOUND_WHIP_HIT=495/rp SOUND_FREEZE=496/rp SOUND_ROTTEN_HEART=497/rp
    SOUND_FREEZE_SHATTER=498/rp SOUND_BONE_BOUNCE=499/rp SOUND_BONE_BREAK=500/rp
    SOUND_BISHOP_HIT=501/rp SOUND_CHAIN_LOOP=503/rp SOUND_CHAIN_BREAK=504/rp
    SOUND_MINECART_LOOP=505/rp SOUND_TOOTH_AND_NAIL=506/rp SOUND_TOOTH_AND_NAIL_TICK=507/rp
    SOUND_STATIC_BUILDUP=508/rp SOUND_THREAD_SNAP=509/rp SOUND_BIG_LEECH=510/rp
    SOUND_REVERSE_EXPLOSION=511/rp SOUND_REVERSE_FOOL=512/rp SOUND_REVERSE_MAGICIAN=513/rp
    SOUND_REVERSE_HIGH_PRIESTESS=514/rp SOUND_REVERSE_EMPRESS=515/rp SOUND_REVERSE_EMPEROR=516/rp
    SOUND_REVERSE_HIEROPHANT=517/rp SOUND_REVERSE_LOVERS=518/rp SOUND_REVERSE_CHARIOT=519/rp
    SOUND_REVERSE_JUSTICE=520/rp SOUND_REVERSE_HERMIT=521/rp SOUND_REVERSE_WHEEL_OF_FORTUNE=522/rp
    SOUND_REVERSE_STRENGTH=523/rp SOUND_REVERSE_HANGED_MAN=524/rp SOUND_REVERSE_DEATH=525/rp
    SOUND_REVERSE_TEMPERANCE=526/rp SOUND_REVERSE_DEVIL=527/rp SOUND_REVERSE_TOWER=528/rp
    SOUND_REVERSE_STARS=529/rp SOUND_REVERSE_MOON=530/rp SOUND_REVERSE_SUN=531/rp
    SOUND_REVERSE_JUDGEMENT=532/rp SOUND_REVERSE_WORLD=533/rp SOUND_FLAMETHROWER_START=534/rp
    SOUND_FLAMETHROWER_LOOP=535/rp SOUND_FLAMETHROWER_END=536/rp SOUND_ROCKET_LAUNCH=537/rp
    SOUND_SWORD_SPIN=538/rp SOUND_BABY_BRIM=539/rp SOUND_KNIFE_PULL=540/rp
    SOUND_DOGMA_APPEAR_SCREAM=541/rp SOUND_DOGMA_DEATH=542/rp SOUND_DOGMA_BLACKHOLE_CHARGE=543/rp
    SOUND_DOGMA_BLACKHOLE_SHOOT=544/rp SOUND_DOGMA_BLACKHOLE_OPEN=545/rp
    SOUND_DOGMA_BLACKHOLE_CLOSE=546/rp SOUND_DOGMA_BRIMSTONE_CHARGE=547/rp
    SOUND_DOGMA_BRIMSTONE_SHOOT=548/rp SOUND_DOGMA_GODHEAD=549/rp SOUND_DOGMA_JACOBS=550/rp
    SOUND_DOGMA_JACOBS_ZAP=551/rp SOUND_DOGMA_SCREAM=552/rp SOUND_DOGMA_PREACHER=553/rp
    SOUND_DOGMA_RING_START=554/rp SOUND_DOGMA_RING_LOOP=555/rp SOUND_DOGMA_FEATHER_SPRAY=556/rp
    SOUND_DOGMA_JACOBS_DOT=557/rp SOUND_DOGMA_BLACKHOLE_LOOP=558/rp
    SOUND_DOGMA_ANGEL_TRANSFORM=559/rp SOUND_DOGMA_ANGEL_TRANSFORM_END=560/rp
    SOUND_DOGMA_LIGHT_APPEAR=561/rp SOUND_DOGMA_LIGHT_BALL_THROW=562/rp
    SOUND_DOGMA_LIGHT_RAY_CHARGE=563/rp SOUND_DOGMA_LIGHT_RAY_FIRE=564/rp
    SOUND_DOGMA_SPIN_ATTACK=565/rp SOUND_DOGMA_WING_FLAP=566/rp SOUND_DOGMA_TV_BREAK=567/rp
    SOUND_DIVINE_INTERVENTION=568/rp SOUND_MENU_FLIP_LIGHT=569/rp SOUND_MENU_FLIP_DARK=570/rp
    SOUND_MENU_RIP=571/rp SOUND_URN_OPEN=572/rp SOUND_URN_CLOSE=573/rp SOUND_RECALL=574/rp
    SOUND_LARYNX_SCREAM_LO=575/rp SOUND_LARYNX_SCREAM_MED=576/rp SOUND_LARYNX_SCREAM_HI=577/rp
    SOUND_GROUND_TREMOR=578/rp SOUND_SOUL_PICKUP=579/rp SOUND_BALL_AND_CHAIN_LOOP=580/rp
    SOUND_BALL_AND_CHAIN_HIT=581/rp SOUND_LAZARUS_FLIP_DEAD=582/rp SOUND_LAZARUS_FLIP_ALIVE=583/rp
    SOUND_RECALL_FINISH=584/rp SOUND_ROCKET_LAUNCH_SHORT=585/rp SOUND_ROCKET_LAUNCH_TINY=586/rp
    SOUND_ROCKET_EXPLOSION=587/rp SOUND_JELLY_BOUNCE=588/rp SOUND_POOP_LASER=589/rp
    SOUND_POISON_WARN=590/rp SOUND_POISON_HURT=591/rp SOUND_BERSERK_START=592/rp
    SOUND_BERSERK_TICK=593/rp SOUND_BERSERK_END=594/rp SOUND_EDEN_GLITCH=595/rp
    SOUND_RAILROAD_TRACK_RAISE=596/rp SOUND_RAILROAD_TRACK_RAISE_FAR=597/rp
    SOUND_MOM_AND_DAD_1=598/rp SOUND_MOM_AND_DAD_2=599/rp SOUND_MOM_AND_DAD_3=600/rp
    SOUND_MOM_AND_DAD_4=601/rp SOUND_THUMBSUP_AMPLIFIED=602/rp SOUND_THUMBSDOWN_AMPLIFIED=603/rp
    SOUND_POWERUP_SPEWER_AMPLIFIED=604/rp SOUND_POOPITEM_THROW=605/rp SOUND_POOPITEM_STORE=606/rp
    SOUND_POOPITEM_HOLD=607/rp SOUND_MIRROR_ENTER=608/rp SOUND_MIRROR_EXIT=609/rp
    SOUND_MIRROR_BREAK=610/rp SOUND_ANIMA_TRAP=611/rp SOUND_ANIMA_RATTLE=612/rp
    SOUND_ANIMA_BREAK=613/rp SOUND_VAMP_DOUBLE=614/rp SOUND_FLASHBACK=615/rp
    SOUND_DARK_ESAU_OPEN=616/rp SOUND_DARK_ESAU_DEATH_OPEN=617/rp SOUND_MOTHER_DEATH1=618/rp
    SOUND_MOTHER_DEATH2=619/rp SOUND_MOTHER_FISTPOUND1=620/rp SOUND_MOTHER_FISTPOUND2=621/rp
    SOUND_MOTHER_FISTPOUND3=622/rp SOUND_MOTHER_FISTULA=623/rp SOUND_MOTHER_APPEAR1=624/rp
    SOUND_MOTHER_APPEAR2=625/rp SOUND_MOTHER_KNIFE_START=626/rp SOUND_MOTHER_KNIFE_THROW=627/rp
    SOUND_MOTHER_SUMMON_ISAACS_START=628/rp SOUND_MOTHER_SUMMON_ISAACS_END=629/rp
    SOUND_MOTHER_HAND_BOIL_START=630/rp SOUND_MOTHER_GRUNT1=631/rp SOUND_MOTHER_GRUNT5=632/rp
    SOUND_MOTHER_GRUNT6=633/rp SOUND_MOTHER_GRUNT7=634/rp SOUND_MOTHER_LAUGH=635/rp
    SOUND_MOTHER_SPIN_START=636/rp SOUND_MOTHER_WALL_SHOT_START=637/rp SOUND_MOTHER_MISC=638/rp
    SOUND_MOTHER_SHOOT=639/rp SOUND_MOTHER_SUCTION=640/rp SOUND_MOTHER_ISAAC_RISE=641/rp
    SOUND_MOTHER_ISAAC_HIT=642/rp SOUND_MOTHER_WRIST_SWELL=643/rp SOUND_MOTHER_WRIST_EXPLODE=644/rp
    SOUND_MOTHER_DEATH_MELT=645/rp SOUND_MOTHER_ANGER_SHAKE=646/rp SOUND_MOTHER_CHARGE1=647/rp
    SOUND_MOTHER_CHARGE2=648/rp SOUND_MOTHER_LAND_SMASH=649/rp SOUND_ISAAC_ROAR=650/rp
    SOUND_FAMINE_APPEAR=651/rp SOUND_FAMINE_DEATH_1=652/rp SOUND_FAMINE_DEATH_2=653/rp
    SOUND_FAMINE_DASH_START=654/rp SOUND_FAMINE_DASH=655/rp SOUND_FAMINE_SHOOT=656/rp
    SOUND_FAMINE_BURST=657/rp SOUND_FAMINE_GURGLE=658/rp SOUND_PESTILENCE_MAGGOT_START=659/rp
    SOUND_PESTILENCE_MAGGOT_SHOOT=660/rp SOUND_PESTILENCE_MAGGOT_RETURN=661/rp
    SOUND_PESTILENCE_BODY_SHOOT=662/rp SOUND_PESTILENCE_HEAD_DEATH=663/rp
    SOUND_PESTILENCE_DEATH=664/rp SOUND_PESTILENCE_COUGH=665/rp SOUND_PESTILENCE_BARF=666/rp
    SOUND_PESTILENCE_APPEAR=667/rp SOUND_PESTILENCE_HEAD_EXPLODE=668/rp
    SOUND_PESTILENCE_MAGGOT_ENTER=669/rp SOUND_PESTILENCE_MAGGOT_POPOUT=670/rp
    SOUND_PESTILENCE_MAGGOT_SHOOT2=671/rp SOUND_PESTILENCE_NECK_PUKE=672/rp
    SOUND_PESTILENCE_PUKE_START=673/rp SOUND_WAR_APPEAR=674/rp SOUND_WAR_APPEAR_LAVA=675/rp
    SOUND_WAR_BOMB_TOSS=676/rp SOUND_WAR_DASH_START=677/rp SOUND_WAR_DASH=678/rp
    SOUND_WAR_HORSE_DEATH=679/rp SOUND_WAR_DEATH=680/rp SOUND_WAR_FIRE_SCREEM=681/rp
    SOUND_WAR_GRAB_PLAYER=682/rp SOUND_WAR_BOMB_HOLD=683/rp SOUND_WAR_BOMB_PULL_OUT=684/rp
    SOUND_WAR_CHASE=685/rp SOUND_WAR_BOMB_TICK=686/rp SOUND_WAR_FLAME=687/rp
    SOUND_WAR_LAVA_SPLASH=688/rp SOUND_WAR_LAVA_DASH=689/rp SOUND_DEATH_DIES=690/rp
    SOUND_DEATH_DESTROY_SKULLS=691/rp SOUND_DEATH_GROWL=692/rp SOUND_DEATH_SWIPE_START=693/rp
    SOUND_DEATH_SWIPE=694/rp SOUND_DEATH_SUMMON_SCYTHES=695/rp SOUND_DEATH_SUMMON_SKULLS=696/rp
    SOUND_BEAST_DEATH=697/rp SOUND_BEAST_LASER=698/rp SOUND_BEAST_BACKGROUND_DIVE=699/rp
    SOUND_BEAST_FIRE_RING=700/rp SOUND_BEAST_GHOST_DASH=701/rp SOUND_BEAST_GHOST_RISE=702/rp
    SOUND_BEAST_LAVA_BALL_SPLASH=703/rp SOUND_BEAST_LAVA_RISE=704/rp
    SOUND_BEAST_SUCTION_LOOP=705/rp SOUND_BEAST_FIRE_BARF=706/rp SOUND_BEAST_GHOST_ROAR=707/rp
    SOUND_BEAST_INTRO_SCREAM=708/rp SOUND_BEAST_SUCTION_END=709/rp SOUND_BEAST_SUCTION_START=710/rp
    SOUND_BEAST_SPIT=711/rp SOUND_BEAST_SURFACE_GROWL=712/rp SOUND_BEAST_SWITCH_SIDES=713/rp
    SOUND_MOTHERSHADOW_APPEAR=714/rp SOUND_MOTHERSHADOW_CHARGE_UP=715/rp
    SOUND_MOTHERSHADOW_DASH=716/rp SOUND_MOTHERSHADOW_END=717/rp SOUND_MOTHERSHADOW_INTRO=718/rp
    SOUND_BUMBINO_DEATH=719/rp SOUND_BUMBINO_DIZZY=720/rp SOUND_BUMBINO_HIT_WALL=721/rp
    SOUND_BUMBINO_MISC=722/rp SOUND_BUMBINO_PUNCH=723/rp SOUND_BUMBINO_RAM=724/rp
    SOUND_BUMBINO_SLAM=725/rp SOUND_BUMBINO_SNAP_OUT=726/rp SOUND_SIREN_SCREAM=727/rp
    SOUND_SIREN_SING=728/rp SOUND_DEATH_SKULL_SUMMON_LOOP=729/rp
    SOUND_DEATH_SKULL_SUMMON_END=730/rp SOUND_BEAST_DEATH_2=731/rp SOUND_BEAST_ANGELIC_BLAST=732/rp
    SOUND_ANCIENT_RECALL=733/rp SOUND_ERA_WALK=734/rp SOUND_HUGE_GROWTH=735/rp
    SOUND_RUNE_SHARD=736/rp SOUND_SHOT_SPEED_DOWN=737/rp SOUND_SHOT_SPEED_UP=738/rp
    SOUND_EXPERIMENTAL_PILL=739/rp SOUND_CRACKED_KEY=740/rp SOUND_QUEEN_OF_HEARTS=741/rp
    SOUND_WILD_CARD=742/rp SOUND_SOUL_OF_ISAAC=743/rp SOUND_SOUL_OF_MAGDALENE=744/rp
    SOUND_SOUL_OF_CAIN=745/rp SOUND_SOUL_OF_JUDAS=746/rp SOUND_SOUL_OF_XXX=747/rp
    SOUND_SOUL_OF_EVE=748/rp SOUND_SOUL_OF_SAMSON=749/rp SOUND_SOUL_OF_AZAZEL=750/rp
    SOUND_SOUL_OF_LAZARUS=751/rp SOUND_SOUL_OF_EDEN=752/rp SOUND_SOUL_OF_THE_LOST=753/rp
    SOUND_SOUL_OF_LILITH=754/rp SOUND_SOUL_OF_THE_KEEPER=755/rp SOUND_SOUL_OF_APOLLYON=756/rp
    SOUND_SOUL_OF_THE_FORGOTTEN=757/rp SOUND_SOUL_OF_BETHANY=758/rp
    SOUND_SOUL_OF_JACOB_AND_ESAU=759/rp SOUND_MEGA_BAD_GAS=760/rp SOUND_MEGA_BAD_TRIP=761/rp
    SOUND_MEGA_BALLS_OF_STEEL=762/rp SOUND_MEGA_BOMBS_ARE_KEY=763/rp
    SOUND_MEGA_EXPLOSIVE_DIARRHEA=764/rp SOUND_MEGA_FULL_HEALTH=765/rp SOUND_MEGA_HEALTH_UP=766/rp
    SOUND_MEGA_HEALTH_DOWN=767/rp SOUND_MEGA_I_FOUND_PILLS=768/rp SOUND_MEGA_PUBERTY=769/rp
    SOUND_MEGA_PRETTY_FLY=770/rp SOUND_MEGA_RANGE_DOWN=771/rp SOUND_MEGA_RANGE_UP=772/rp
    SOUND_MEGA_SPEED_DOWN=773/rp SOUND_MEGA_SPEED_UP=774/rp SOUND_MEGA_TEARS_DOWN=775/rp
    SOUND_MEGA_TEARS_UP=776/rp SOUND_MEGA_LUCK_DOWN=777/rp SOUND_MEGA_LUCK_UP=778/rp
    SOUND_MEGA_TELEPILLS=779/rp SOUND_MEGA_48_HR_ENERGY=780/rp SOUND_MEGA_HEMATEMESIS=781/rp
    SOUND_MEGA_PARALYSIS=782/rp SOUND_MEGA_I_CAN_SEE_FOREVER=783/rp SOUND_MEGA_PHEROMONES=784/rp
    SOUND_MEGA_AMNESIA=785/rp SOUND_MEGA_LEMON_PARTY=786/rp SOUND_MEGA_ARE_YOU_A_WIZARD=787/rp
    SOUND_MEGA_PERCS=788/rp SOUND_MEGA_ADDICTED=789/rp SOUND_MEGA_RELAX=790/rp
    SOUND_MEGA_TRIPLE_QUESTION_MARK=791/rp SOUND_MEGA_ONE_MAKES_YOU_LARGER=792/rp
    SOUND_MEGA_ONE_MAKES_YOU_SMALL=793/rp SOUND_MEGA_INFESTED=794/rp SOUND_MEGA_INFESTED_1=795/rp
    SOUND_MEGA_POWER_PILL=796/rp SOUND_MEGA_RETRO_VISION=797/rp
    SOUND_MEGA_FRIENDS_TIL_THE_END=798/rp SOUND_MEGA_EXLAX=799/rp
    SOUND_MEGA_SOMETHINGS_WRONG=800/rp SOUND_MEGA_IM_DROWSY=801/rp SOUND_MEGA_IM_EXCITED=802/rp
    SOUND_MEGA_GULP=803/rp SOUND_MEGA_HORF=804/rp SOUND_MEGA_SUNSHINE=805/rp SOUND_MEGA_VURP=806/rp
    SOUND_MEGA_SHOT_SPEED_DOWN=807/rp SOUND_MEGA_SHOT_SPEED_UP=808/rp
    SOUND_MEGA_EXPERIMENTAL_PILL=809/rp SOUND_SIREN_LUNGE=810/rp SOUND_SIREN_MINION_SMOKE=811/rp
    SOUND_SIREN_SCREAM_ATTACK=812/rp SOUND_SIREN_SING_STAB=813/rp SOUND_BEAST_LAVABALL_RISE=814/rp
    SOUND_BEAST_GROWL=815/rp SOUND_BEAST_GRUMBLE=816/rp SOUND_FAMINE_GRUNT=817/rp
    SOUND_GFUEL_1=818/rp SOUND_GFUEL_2=819/rp SOUND_GFUEL_3=820/rp SOUND_GFUEL_4=821/rp
    SOUND_GFUEL_EXPLOSION=822/rp SOUND_GFUEL_EXPLOSION_BIG=823/rp SOUND_GFUEL_GUNSHOT=824/rp
    SOUND_GFUEL_GUNSHOT_SMALL=825/rp SOUND_GFUEL_GUNSHOT_LARGE=826/rp
    SOUND_GFUEL_GUNSHOT_SPREAD=827/rp SOUND_GFUEL_AIR_HORN=828/rp SOUND_GFUEL_ITEM_APPEAR=829/rp
    SOUND_GFUEL_GUNSHOT_MINI=830/rp SOUND_GFUEL_RICOCHET=831/rp SOUND_GFUEL_ROCKETLAUNCHER=832/rp
    NUM_SOUND_EFFECTS=833/r SOUND_DEATHMATCH_INTRO=833/p SOUND_ABYSS=834/p
    SOUND_BIG_CHUBBY_ATTACK=835/p SOUND_BOOMERANG_THROW=836/p SOUND_BOOMERANG_LOOP=837/p
    SOUND_BOOMERANG_CATCH=838/p SOUND_BOOMERANG_HIT=839/p SOUND_BOX_OF_FRIENDS=840/p
    SOUND_BROWN_NUGGET=841/p SOUND_BUMBO_1=842/p SOUND_BUMBO_2=843/p SOUND_BUMBO_3=844/p
    SOUND_BUMBO_4=845/p SOUND_PORTAL_ENTITY_LOOP=846/p SOUND_PORTAL_ENTITY_ENTER=847/p
    SOUND_CONVERTER=848/p SOUND_LITTLE_CHUBBY_ATTACK=849/p SOUND_CRACKED_ORB=850/p
    SOUND_CROOKED_PENNY=851/p SOUND_CUBE_BABY_KICK=852/p SOUND_DARKBUM_PAYOUT=853/p
    SOUND_DATAMINER=854/p SOUND_DR_REMOTE_WARNING=855/p SOUND_FLIP_POOF=856/p
    SOUND_ERASER_HIT=857/p SOUND_GNAWED_LEAF=858/p SOUND_LIL_HAUNT_CHASE=859/p
    SOUND_LINGER_BEAN=860/p SOUND_GLOWING_HOURGLASS_ACTIVATE=861/p
    SOUND_GLOWING_HOURGLASS_FIZZLE=862/p SOUND_INFAMY_DEFLECT=863/p SOUND_IBS_GURGLE=864/p
    SOUND_POOP_THROW=865/p SOUND_GLITTER_BOOM=866/p SOUND_GLITTER_FUSE=867/p
    SOUND_LITTLEHORN_SHOOT=868/p SOUND_MEGABEAN_BLAST=869/p SOUND_MOM_BOTTLE=870/p
    SOUND_SUMMON_PENTA=871/p SOUND_SUMMON_WAVE=872/p SOUND_BIGHORN_APPEAR=873/p
    SOUND_BIGHORN_CLOSE_BIG=874/p SOUND_BIGHORN_CRACK_BIG=875/p SOUND_BIGHORN_OPEN_BIG=876/p
    SOUND_BIGHORN_SHAKE_BIG=877/p SOUND_BIGHORN_DEATH=878/p SOUND_BIGHORN_DIZZY_SHAKE=879/p
    SOUND_BIGHORN_HAND_APPEAR=880/p SOUND_BIGHORN_HAND_HIDE=881/p SOUND_BIGHORN_HIDE=882/p
    SOUND_BIGHORN_HURT=883/p SOUND_BIGHORN_PRE_SPIT=884/p SOUND_BIGHORN_CLOSE_SMALL=885/p
    SOUND_BIGHORN_CRACK_SMALL=886/p SOUND_BIGHORN_OPEN_SMALL=887/p SOUND_BIGHORN_SHAKE_SMALL=888/p
    SOUND_BIGHORN_SPIT=889/p SOUND_MOMS_BOX=890/p SOUND_MONSTRO_LUNG_BARF=891/p
    SOUND_MOVING_BOX_PACK=892/p SOUND_MOVING_BOX_UNPACK=893/p SOUND_PANDORAS_BOX=894/p
    SOUND_PAUSE_FREEZE=895/p SOUND_MONSTRO_LUNG_CHARGE=896/p SOUND_PLAN_C=897/p
    SOUND_PORTABLE_SLOT_USE=898/p SOUND_PORTABLE_SLOT_WIN=899/p SOUND_SAFETY_SCISSORS=900/p
    SOUND_BUTTER_DROP=901/p SOUND_BUTTER_LAND=902/p SOUND_PRIDE_ZAP=903/p SOUND_R_KEY=904/p
    SOUND_TEAR_BOUNCE=905/p SOUND_SHARP_PLUG=906/p SOUND_RIB_DEFLECT=907/p SOUND_SMELTER=908/p
    SOUND_TELEKENESIS=909/p SOUND_D6_ROLL=910/p SOUND_TICK_BURN=911/p
    SOUND_TELEPORT_UNDEFINED=912/p SOUND_VOID_CONSUME=913/p SOUND_YO_LISTEN=914/p
    SOUND_SPIN_TO_WIN=915/p SOUND_SHOVEL_DIG2=916/p SOUND_SHOVEL_HOLE_OPEN=917/p
    SOUND_CAGE_DEATH=918/p SOUND_CAGE_JUMP=919/p SOUND_CAGE_RIBS=920/p SOUND_CAGE_ROLL_START=921/p
    SOUND_CAGE_PREP_SHOOT=922/p SOUND_CAGE_ROLL_STOP=923/p SOUND_CAGE_ROLL_BOUNCE=924/p
    SOUND_DEATH_HOURGLASS=925/p SOUND_DEATH_SICKLE=926/p SOUND_DEATH_LEAN=927/p
    SOUND_DEATH_VOX=928/p SOUND_DEATH_SPAWN_PREP=929/p SOUND_DEATH_HORSE_ATTACK=930/p
    SOUND_DEATH_HORSE_WOOSH=931/p SOUND_PIN_DIVE=932/p SOUND_PIN_POPUP=933/p SOUND_PIN_PUDDLE=934/p
    SOUND_PIN_SPIT=935/p SOUND_GISH_JUMP=936/p SOUND_GISH_JUMP_HIGH=937/p SOUND_GISH_SPIT=938/p
    SOUND_GURDY_FACE_ATTACK_APPEAR=939/p SOUND_GURDY_FACE_ATTACK_HIDE=940/p
    SOUND_GURDY_FACE_SMILE_APPEAR=941/p SOUND_GURDY_FACE_SMILE_HIDE=942/p
    SOUND_GURGLING_ATTACK=943/p SOUND_LITTLE_HORN_DEATH=944/p SOUND_LITTLE_HORN_BOMB_DROP=945/p
    SOUND_LITTLE_HORN_DIVE=946/p SOUND_LITTLE_HORN_HOLE_OPEN=947/p
    SOUND_LITTLE_HORN_HOLE_EXIT=948/p SOUND_LOKI_GIGGLE=949/p SOUND_LOKI_JUMP_OUT=950/p
    SOUND_LOKI_JUMP_IN=951/p SOUND_LOKI_SHOOT=952/p SOUND_LOKI_SHOOT_8=953/p
    SOUND_MASKINFAMY_MAD=954/p SOUND_MASKINFAMY_DASH=955/p SOUND_MEGAFATTY_GULP=956/p
    SOUND_MEGAFATTY_SUCKIN=957/p SOUND_MEGAFATTY_VOMIT=958/p SOUND_STAIN_ATTACK_VOX=959/p
    SOUND_SISTERS_VIS_SCARE=960/p SOUND_STEVEN_DEATH_BIG=961/p SOUND_STEVEN_DEATH_SMALL=963/p
    SOUND_FALLEN_FLAP_CHASE=964/p SOUND_FALLEN_GROWL=965/p SOUND_FALLEN_FLAP=966/p
    SOUND_FALLEN_OPEN_WINGS=967/p SOUND_TERATOMA_BOUNCE_BIG=968/p
    SOUND_TERATOMA_BOUNCE_MEDIUM=969/p SOUND_TERATOMA_BOUNCE_SMALL=970/p SOUND_FORSAKEN_LASER=971/p
    SOUND_FORSAKEN_ARMS_UP=972/p SOUND_FORSAKEN_FADE=973/p SOUND_FISTULA_BOUNCE_LARGE=974/p
    SOUND_FISTULA_BOUNCE_MEDIUM=975/p SOUND_FISTULA_BOUNCE_SMALL=976/p
    SOUND_FISTULA_BURST_LARGE=977/p SOUND_FISTULA_GROWL_LARGE=978/p
    SOUND_FISTULA_GROWL_MEDIUM=979/p SOUND_FISTULA_GROWL_SMALL=980/p
    SOUND_RAG_MEGA_BALL_ATTACK=981/p SOUND_RAG_MEGA_BEAM=982/p SOUND_RAG_MEGA_INHALE=983/p
    SOUND_RAG_MEGA_EXHALE=984/p SOUND_RAG_MEGA_INVINCIBLE_ON=985/p
    SOUND_RAG_MEGA_INVINCIBLE_OFF=986/p SOUND_BLASTOCYST_JUMP_BIG=987/p SOUND_BLASTOCYST_JUMP=988/p
    SOUND_BLASTOCYST_JUMP_SMALL=989/p SOUND_POOP_DROP=990/p SOUND_CARRION_QUEEN_BOUNCE=991/p
    SOUND_CARRION_QUEEN_DIAGONAL_START=992/p SOUND_CARRION_QUEEN_DIAGONAL_VOX=993/p
    SOUND_CARRION_QUEEN_ROAR=994/p SOUND_HAUNT_CHARGE=995/p SOUND_HAUNT_DEATH=996/p
    SOUND_HAUNT_ROAR=997/p SOUND_HAUNT_RELEASE_LIL=998/p SOUND_LARRY_JR_DEATH_1=999/p
    SOUND_LARRY_JR_DEATH_2=1000/p SOUND_LARRY_JR_ROAR=1001/p SOUND_MEGA_FATTY_MEGA_FART=1002/p
    SOUND_HOLLOW_DEATH_1=1003/p SOUND_HOLLOW_DEATH_2=1004/p SOUND_HOLLOW_ROAR=1005/p
    SOUND_WAR_KNOCKDOWN=1006/p SOUND_WAR_CHARGE=1007/p SOUND_BOSS_NEAR=1008/p
    SOUND_CAMBION_CONCEPTION=1009/p SOUND_IMMACULATE_CONCEPTION=1010/p
    SOUND_CHARGEDBABY_BATTERY=1011/p SOUND_CHARGEDBABY_CHARGE=1012/p SOUND_CHARGEDBABY_STUN=1013/p
    SOUND_ROCK_SHINE=1014/p SOUND_BLUESPIDER_DIE=1015/p SOUND_SISSYLONGLEG_CHARM=1016/p
    SOUND_ITEM_RAISE=1017/p SOUND_CLOG_POOPSMOKE=1018/p SOUND_FRIENDLYBALL_CAPTURE=1019/p
    SOUND_FRIENDLYBALL_LAND=1020/p SOUND_FRIENDLYBALL_PICKUP=1021/p SOUND_FRIENDLYBALL_RAISE=1022/p
    SOUND_FRIENDLYBALL_RELEASE=1023/p SOUND_FRIENDLYBALL_THROW=1024/p SOUND_BESTFRIEND=1025/p
    SOUND_BOOK_SHADOWS_START=1026/p SOUND_BOOK_SHADOWS_END=1027/p SOUND_BOOK_SHADOWS_SIGIL=1028/p
    SOUND_BOX_SPIDERS=1029/p SOUND_SUPLEX_ACTIVATE=1030/p SOUND_SUPLEX_GRAB=1031/p
    SOUND_SUPLEX_JUMP=1032/p SOUND_SUPLEX_LAND=1033/p SOUND_DEAD_SEA_SCROLLS=1034/p
    SOUND_MOMS_BRA=1035/p SOUND_RED_CANDLE=1036/p SOUND_SATANIC_BIBLE=1037/p SOUND_BIBLE=1038/p
    SOUND_HOURGLASS=1039/p SOUND_MEGA_MUSH_SHRINK=1040/p SOUND_MAGIC_SKIN=1041/p
    SOUND_BOOK_OF_SIN=1042/p SOUND_BROKEN_SHOVEL=1043/p SOUND_DULL_RAZOR=1044/p
    SOUND_DARK_ARTS=1045/p SOUND_DECAP_ACTIVATE=1046/p SOUND_DECAP_TRHOW=1047/p SOUND_ESAUJR=1048/p
    SOUND_NECROMANCER=1049/p SOUND_GELLO=1050/p SOUND_HEAVENS_DOOR_ENTER=1051/p
    SOUND_TRAP_DOOR_LEVEL=1052/p SOUND_CRYSTAL_BALL=1053/p SOUND_FORGET_ME_NOW=1054/p
    SOUND_HOW_TO_JUMP=1055/p SOUND_IV_BAG=1056/p SOUND_NOTCHED_AXE=1057/p SOUND_RAZOR_BLADE=1058/p
    SOUND_TELEPATHY_DUMMY=1059/p SOUND_JAR_OF_FLIES=1060/p SOUND_DIPLOPIA=1061/p
    SOUND_MINECRAFTER=1062/p SOUND_TEAR_DETONATOR=1063/p SOUND_VENTRICLE_RAZOR=1064/p
    SOUND_WOODEN_NICKEL=1065/p SOUND_WOODEN_NICKEL_SPAWN=1066/p SOUND_BLACK_HOLE_ACTIVATE=1067/p
    SOUND_BLACK_HOLE_TRHOW=1068/p SOUND_MR_ME=1069/p SOUND_SPRINKLER_SPAWN=1070/p
    SOUND_VOID_SUCCESS=1071/p SOUND_VOID_FAIL=1072/p SOUND_ABYSS_SUCCESS=1073/p
    SOUND_BAG_OF_CRAFTING=1074/p SOUND_GIANT_CHEST_OPEN=1075/p SOUND_IMP_GROWL=1076/p
    SOUND_IMP_SHOOT=1077/p SOUND_IMP_WARP_OUT=1078/p SOUND_IMP_WARP_IN=1079/p
    SOUND_BRAIN_MOVE=1080/p SOUND_POISON_MIND_HURT=1081/p SOUND_KNIGHT_GROWL=1082/p
    SOUND_SELFLESS_KNIGHT_GROWL=1083/p SOUND_FLOATING_KNIGHT_GROWL=1084/p
    SOUND_BUTTLICKER_GROWL=1085/p SOUND_LADDER=1086/p SOUND_OCCULAR_RIFT_SHOOT=1087/p
    SOUND_OCCULAR_RIFT_PORTAL=1088/p SOUND_UNBORN_GROWL=1089/p SOUND_UNBORN_WARP=1090/p
    NUM_SOUND_EFFECTS=1091/p`,
  StageType: `
    STAGETYPE_ORIGINAL=0 STAGETYPE_WOTL=1 STAGETYPE_AFTERBIRTH=2 STAGETYPE_GREEDMODE=3
    STAGETYPE_REPENTANCE=4/rp STAGETYPE_REPENTANCE_B=5/rp`,
  TearFlags: `
    TEAR_SPECTRAL=bit0/rp TEAR_PIERCING=bit1/rp TEAR_HOMING=bit2/rp TEAR_SLOW=bit3/rp
    TEAR_POISON=bit4/rp TEAR_FREEZE=bit5/rp TEAR_SPLIT=bit6/rp TEAR_GROW=bit7/rp
    TEAR_BOOMERANG=bit8/rp TEAR_PERSISTENT=bit9/rp TEAR_WIGGLE=bit10/rp TEAR_MULLIGAN=bit11/rp
    TEAR_EXPLOSIVE=bit12/rp TEAR_CHARM=bit13/rp TEAR_CONFUSION=bit14/rp TEAR_HP_DROP=bit15/rp
    TEAR_ORBIT=bit16/rp TEAR_WAIT=bit17/rp TEAR_QUADSPLIT=bit18/rp TEAR_BOUNCE=bit19/rp
    TEAR_FEAR=bit20/rp TEAR_SHRINK=bit21/rp TEAR_BURN=bit22/rp TEAR_ATTRACTOR=bit23/rp
    TEAR_KNOCKBACK=bit24/rp TEAR_PULSE=bit25/rp TEAR_SPIRAL=bit26/rp TEAR_FLAT=bit27/rp
    TEAR_SAD_BOMB=bit28/rp TEAR_BUTT_BOMB=bit29/rp TEAR_SQUARE=bit30/rp TEAR_GLOW=bit31/rp
    TEAR_GISH=bit32/rp TEAR_MYSTERIOUS_LIQUID_CREEP=bit33/rp TEAR_SHIELDED=bit34/rp
    TEAR_GLITTER_BOMB=bit35/rp TEAR_SCATTER_BOMB=bit36/rp TEAR_STICKY=bit37/rp
    TEAR_CONTINUUM=bit38/rp TEAR_LIGHT_FROM_HEAVEN=bit39/rp TEAR_COIN_DROP=bit40/rp
    TEAR_BLACK_HP_DROP=bit41/rp TEAR_TRACTOR_BEAM=bit42/rp TEAR_GODS_FLESH=bit43/rp
    TEAR_GREED_COIN=bit44/rp TEAR_CROSS_BOMB=bit45/rp TEAR_BIG_SPIRAL=bit46/rp
    TEAR_PERMANENT_CONFUSION=bit47/rp TEAR_BOOGER=bit48/rp TEAR_EGG=bit49/rp TEAR_ACID=bit50/rp
    TEAR_BONE=bit51/rp TEAR_BELIAL=bit52/rp TEAR_MIDAS=bit53/rp TEAR_NEEDLE=bit54/rp
    TEAR_JACOBS=bit55/rp TEAR_HORN=bit56/rp TEAR_LASER=bit57/rp TEAR_POP=bit58/rp
    TEAR_ABSORB=bit59/rp TEAR_LASERSHOT=bit60/rp TEAR_HYDROBOUNCE=bit61/rp TEAR_BURSTSPLIT=bit62/rp
    TEAR_CREEP_TRAIL=bit63/rp TEAR_PUNCH=bit64/rp TEAR_ICE=bit65/rp TEAR_MAGNETIZE=bit66/rp
    TEAR_BAIT=bit67/rp TEAR_OCCULT=bit68/rp TEAR_ORBIT_ADVANCED=bit69/rp TEAR_ROCK=bit70/rp
    TEAR_TURN_HORIZONTAL=bit71/rp TEAR_BLOOD_BOMB=bit72/rp TEAR_ECOLI=bit73/rp
    TEAR_COIN_DROP_DEATH=bit74/rp TEAR_BRIMSTONE_BOMB=bit75/rp TEAR_RIFT=bit76/rp
    TEAR_SPORE=bit77/rp TEAR_GHOST_BOMB=bit78/rp TEAR_CARD_DROP_DEATH=bit79/rp
    TEAR_RUNE_DROP_DEATH=bit80/rp TEAR_TELEPORT=bit81/rp TEAR_DECELERATE=bit82/rp
    TEAR_ACCELERATE=bit83/rp TEAR_EFFECT_COUNT=84/rp TEAR_BOUNCE_WALLSONLY=bit104/rp
    TEAR_NO_GRID_DAMAGE=bit105/rp TEAR_BACKSTAB=bit106/rp TEAR_FETUS_SWORD=bit107/rp
    TEAR_FETUS_BONE=bit108/rp TEAR_FETUS_KNIFE=bit109/rp TEAR_FETUS_TECHX=bit110/rp
    TEAR_FETUS_TECH=bit111/rp TEAR_FETUS_BRIMSTONE=bit112/rp TEAR_FETUS_BOMBER=bit113/rp
    TEAR_FETUS=bit114/rp TEAR_REROLL_ROCK_WISP=bit115/rp TEAR_MOM_STOMP_WISP=bit116/rp
    TEAR_ENEMY_TO_WISP=bit117/rp TEAR_REROLL_ENEMY=bit118/rp TEAR_GIGA_BOMB=bit119/rp
    TEAR_EXTRA_GORE=bit120/rp TEAR_RAINBOW=bit121/rp TEAR_DETONATE=bit122/rp TEAR_CHAIN=bit123/rp
    TEAR_DARK_MATTER=bit124/rp TEAR_GOLDEN_BOMB=bit125/rp TEAR_FAST_BOMB=bit126/rp
    TEAR_LUDOVICO=bit127/rp TEAR_NORMAL=nobit/rp`,
  TearVariant: `
    BLUE=0 BLOOD=1 TOOTH=2 METALLIC=3 BOBS_HEAD=4 FIRE_MIND=5 DARK_MATTER=6 MYSTERIOUS=7 SCHYTHE=8
    CHAOS_CARD=9 LOST_CONTACT=10 CUPID_BLUE=11 CUPID_BLOOD=12 NAIL=13 PUPULA=14 PUPULA_BLOOD=15
    GODS_FLESH=16 GODS_FLESH_BLOOD=17 DIAMOND=18 EXPLOSIVO=19 COIN=20 MULTIDIMENSIONAL=21 STONE=22
    NAIL_BLOOD=23 GLAUCOMA=24 GLAUCOMA_BLOOD=25 BOOGER=26 EGG=27 RAZOR=28 BONE=29 BLACK_TOOTH=30
    NEEDLE=31 BELIAL=32 EYE=33 EYE_BLOOD=34 BALLOON=35 HUNGRY=36 BALLOON_BRIMSTONE=37
    BALLOON_BOMB=38 FIST=39/rp GRIDENT=40/rp ICE=41/rp ROCK=42/rp KEY=43/rp KEY_BLOOD=44/rp
    ERASER=45/rp FIRE=46/rp SWORD_BEAM=47/rp SPORE=48/rp TECH_SWORD_BEAM=49/rp FETUS=50/rp`,
  TrinketType: `
    TRINKET_NULL=0 TRINKET_SWALLOWED_PENNY=1 TRINKET_PETRIFIED_POOP=2 TRINKET_AAA_BATTERY=3
    TRINKET_BROKEN_REMOTE=4 TRINKET_PURPLE_HEART=5 TRINKET_BROKEN_MAGNET=6 TRINKET_ROSARY_BEAD=7
    TRINKET_CARTRIDGE=8 TRINKET_PULSE_WORM=9 TRINKET_WIGGLE_WORM=10 TRINKET_RING_WORM=11
    TRINKET_FLAT_WORM=12 TRINKET_STORE_CREDIT=13 TRINKET_CALLUS=14 TRINKET_LUCKY_ROCK=15
    TRINKET_MOMS_TOENAIL=16 TRINKET_BLACK_LIPSTICK=17 TRINKET_BIBLE_TRACT=18 TRINKET_PAPER_CLIP=19
    TRINKET_MONKEY_PAW=20 TRINKET_MYSTERIOUS_PAPER=21 TRINKET_DAEMONS_TAIL=22
    TRINKET_MISSING_POSTER=23 TRINKET_BUTT_PENNY=24 TRINKET_MYSTERIOUS_CANDY=25
    TRINKET_HOOK_WORM=26 TRINKET_WHIP_WORM=27 TRINKET_BROKEN_ANKH=28 TRINKET_FISH_HEAD=29
    TRINKET_PINKY_EYE=30 TRINKET_PUSH_PIN=31 TRINKET_LIBERTY_CAP=32 TRINKET_UMBILICAL_CORD=33
    TRINKET_CHILDS_HEART=34 TRINKET_CURVED_HORN=35 TRINKET_RUSTED_KEY=36 TRINKET_GOAT_HOOF=37
    TRINKET_MOMS_PEARL=38 TRINKET_CANCER=39 TRINKET_RED_PATCH=40 TRINKET_MATCH_STICK=41
    TRINKET_LUCKY_TOE=42 TRINKET_CURSED_SKULL=43 TRINKET_SAFETY_CAP=44 TRINKET_ACE_SPADES=45
    TRINKET_ISAACS_FORK=46 TRINKET_POLAROID_OBSOLETE=47 TRINKET_MISSING_PAGE=48
    TRINKET_BLOODY_PENNY=49 TRINKET_BURNT_PENNY=50 TRINKET_FLAT_PENNY=51
    TRINKET_COUNTERFEIT_PENNY=52 TRINKET_TICK=53 TRINKET_ISAACS_HEAD=54 TRINKET_MAGGYS_FAITH=55
    TRINKET_JUDAS_TONGUE=56 TRINKET_SOUL=57 TRINKET_SAMSONS_LOCK=58 TRINKET_CAINS_EYE=59
    TRINKET_EVES_BIRD_FOOT=60 TRINKET_LEFT_HAND=61 TRINKET_SHINY_ROCK=62 TRINKET_SAFETY_SCISSORS=63
    TRINKET_RAINBOW_WORM=64 TRINKET_TAPE_WORM=65 TRINKET_LAZY_WORM=66 TRINKET_CRACKED_DICE=67
    TRINKET_SUPER_MAGNET=68 TRINKET_FADED_POLAROID=69 TRINKET_LOUSE=70 TRINKET_BOBS_BLADDER=71
    TRINKET_WATCH_BATTERY=72 TRINKET_BLASTING_CAP=73 TRINKET_STUD_FINDER=74 TRINKET_ERROR=75
    TRINKET_POKER_CHIP=76 TRINKET_BLISTER=77 TRINKET_SECOND_HAND=78 TRINKET_ENDLESS_NAMELESS=79
    TRINKET_BLACK_FEATHER=80 TRINKET_BLIND_RAGE=81 TRINKET_GOLDEN_HORSE_SHOE=82
    TRINKET_STORE_KEY=83 TRINKET_RIB_OF_GREED=84 TRINKET_KARMA=85 TRINKET_LIL_LARVA=86
    TRINKET_MOMS_LOCKET=87 TRINKET_NO=88 TRINKET_CHILD_LEASH=89 TRINKET_BROWN_CAP=90
    TRINKET_MECONIUM=91 TRINKET_CRACKED_CROWN=92 TRINKET_USED_DIAPER=93 TRINKET_FISH_TAIL=94
    TRINKET_BLACK_TOOTH=95 TRINKET_OUROBOROS_WORM=96 TRINKET_TONSIL=97 TRINKET_NOSE_GOBLIN=98
    TRINKET_SUPER_BALL=99 TRINKET_VIBRANT_BULB=100 TRINKET_DIM_BULB=101 TRINKET_FRAGMENTED_CARD=102
    TRINKET_EQUALITY=103 TRINKET_WISH_BONE=104 TRINKET_BAG_LUNCH=105 TRINKET_LOST_CORK=106
    TRINKET_CROW_HEART=107 TRINKET_WALNUT=108 TRINKET_DUCT_TAPE=109 TRINKET_SILVER_DOLLAR=110
    TRINKET_BLOODY_CROWN=111 TRINKET_PAY_TO_WIN=112 TRINKET_LOCUST_OF_WRATH=113
    TRINKET_LOCUST_OF_PESTILENCE=114 TRINKET_LOCUST_OF_FAMINE=115 TRINKET_LOCUST_OF_DEATH=116
    TRINKET_LOCUST_OF_CONQUEST=117 TRINKET_BAT_WING=118 TRINKET_STEM_CELL=119 TRINKET_HAIRPIN=120
    TRINKET_WOODEN_CROSS=121 TRINKET_BUTTER=122 TRINKET_FILIGREE_FEATHERS=123 TRINKET_DOOR_STOP=124
    TRINKET_EXTENSION_CORD=125 TRINKET_ROTTEN_PENNY=126 TRINKET_BABY_BENDER=127
    TRINKET_FINGER_BONE=128 TRINKET_JAW_BREAKER=129/rp TRINKET_CHEWED_PEN=130/rp
    TRINKET_BLESSED_PENNY=131/rp TRINKET_BROKEN_SYRINGE=132/rp TRINKET_SHORT_FUSE=133/rp
    TRINKET_GIGANTE_BEAN=134/rp TRINKET_LIGHTER=135/rp TRINKET_BROKEN_PADLOCK=136/rp
    TRINKET_MYOSOTIS=137/rp TRINKET_M=138/rp TRINKET_TEARDROP_CHARM=139/rp
    TRINKET_APPLE_OF_SODOM=140/rp TRINKET_FORGOTTEN_LULLABY=141/rp TRINKET_BETHS_FAITH=142/rp
    TRINKET_OLD_CAPACITOR=143/rp TRINKET_BRAIN_WORM=144/rp TRINKET_PERFECTION=145/rp
    TRINKET_DEVILS_CROWN=146/rp TRINKET_CHARGED_PENNY=147/rp TRINKET_FRIENDSHIP_NECKLACE=148/rp
    TRINKET_PANIC_BUTTON=149/rp TRINKET_BLUE_KEY=150/rp TRINKET_FLAT_FILE=151/rp
    TRINKET_TELESCOPE_LENS=152/rp TRINKET_MOMS_LOCK=153/rp TRINKET_DICE_BAG=154/rp
    TRINKET_HOLY_CROWN=155/rp TRINKET_MOTHERS_KISS=156/rp TRINKET_TORN_CARD=157/rp
    TRINKET_TORN_POCKET=158/rp TRINKET_GILDED_KEY=159/rp TRINKET_LUCKY_SACK=160/rp
    TRINKET_WICKED_CROWN=161/rp TRINKET_AZAZELS_STUMP=162/rp TRINKET_DINGLE_BERRY=163/rp
    TRINKET_RING_CAP=164/rp TRINKET_NUH_UH=165/rp TRINKET_MODELING_CLAY=166/rp
    TRINKET_POLISHED_BONE=167/rp TRINKET_HOLLOW_HEART=168/rp TRINKET_KIDS_DRAWING=169/rp
    TRINKET_CRYSTAL_KEY=170/rp TRINKET_KEEPERS_BARGAIN=171/rp TRINKET_CURSED_PENNY=172/rp
    TRINKET_YOUR_SOUL=173/rp TRINKET_NUMBER_MAGNET=174/rp TRINKET_STRANGE_KEY=175/rp
    TRINKET_LIL_CLOT=176/rp TRINKET_TEMPORARY_TATTOO=177/rp TRINKET_SWALLOWED_M80=178/rp
    TRINKET_RC_REMOTE=179/rp TRINKET_FOUND_SOUL=180/rp TRINKET_EXPANSION_PACK=181/rp
    TRINKET_BETHS_ESSENCE=182/rp TRINKET_THE_TWINS=183/rp TRINKET_ADOPTION_PAPERS=184/rp
    TRINKET_CRICKET_LEG=185/rp TRINKET_APOLLYONS_BEST_FRIEND=186/rp TRINKET_BROKEN_GLASSES=187/rp
    TRINKET_ICE_CUBE=188/rp TRINKET_SIGIL_OF_BAPHOMET=189/rp NUM_TRINKETS=190/rp
    TRINKET_GOLDEN_FLAG=32768/rp TRINKET_ID_MASK=32767/rp`,
  UseFlag: `
    USE_NOANIM=1/rp USE_NOCOSTUME=2/rp USE_OWNED=4/rp USE_ALLOWNONMAIN=8/rp USE_REMOVEACTIVE=16/rp
    USE_CARBATTERY=32/rp USE_VOID=64/rp USE_MIMIC=128/rp USE_NOANNOUNCER=256/rp
    USE_ALLOWWISPSPAWN=512/rp USE_CUSTOMVARDATA=1024/rp USE_NOHUD=2048/rp`,
  WeaponType: `
    WEAPON_TEARS=1 WEAPON_BRIMSTONE=2 WEAPON_LASER=3 WEAPON_KNIFE=4 WEAPON_BOMBS=5 WEAPON_ROCKETS=6
    WEAPON_MONSTROS_LUNGS=7 WEAPON_LUDOVICO_TECHNIQUE=8 WEAPON_TECH_X=9 WEAPON_BONE=10
    WEAPON_NOTCHED_AXE=11/rp WEAPON_URN_OF_SOULS=12/rp WEAPON_SPIRIT_SWORD=13/rp WEAPON_FETUS=14/rp
    WEAPON_UMBILICAL_WHIP=15/rp NUM_WEAPON_TYPES=16/rp`,
};
