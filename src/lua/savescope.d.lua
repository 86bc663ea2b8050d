---@meta savescope
-- Annotations for the Lua language server. Keep this file in your workspace; the game never loads it.

---@alias savescope.Scope "persistent"|"run"|"level"|"room"

---@class savescope.SaveData
---@field persistent? table Never reset.
---@field run? table Reset on a new run.
---@field level? table Reset on a new floor.
---@field room? table Reset on a new room, and never saved.

---@class savescope.Options
---@field save? boolean|fun(): boolean Asked at each write, or false for never.
---@field migrations? fun(data: savescope.SaveData)[] Oldest first. Only ever add to the end.
---@field autosave? boolean False where a change to persistent should not be written at the next door.
---@field formerKeys? string[] Keys that the feature had in earlier releases.

---@class savescope.Problem
---@field message string
---@field feature? string
---@field path? string

---@class savescope.KeptText
---@field reason "foreign"|"damaged"|"set-aside"
---@field path? string
---@field text string
---@field cut? boolean

---@class savescope.Map
---@field size integer
---@field get fun(self, key: any): any
---@field set fun(self, key: any, value: any): savescope.Map
---@field has fun(self, key: any): boolean
---@field delete fun(self, key: any): boolean
---@field clear fun(self)

---@class savescope.Set
---@field size integer
---@field add fun(self, member: any): savescope.Set
---@field has fun(self, member: any): boolean
---@field delete fun(self, member: any): boolean
---@field clear fun(self)

---@class savescope.DefaultMap: savescope.Map
---@field getAndSetDefault fun(self, key: any, ...: any): any
---@field getDefaultValue fun(self, ...: any): any
---@field getConstructorArg fun(self): any

---@class savescope.GuardedMap: savescope.Map
---@field getOrInsert fun(self, key: any, value: any): any
---@field getOrInsertComputed fun(self, key: any, compute: (fun(key: any): any)): any
---@field getOrElse fun(self, key: any, fallback: (fun(key: any): any)): any
---@field getOrThrow fun(self, key: any): any

---@class savescope.MetadataMap
---@field size integer
---@field get fun(self, key: any, field?: string): any
---@field set fun(self, key: any, value: any, metadata: table): savescope.MetadataMap
---@field getMetadata fun(self, key: any): table?
---@field updateMetadata fun(self, key: any, changes: table): boolean
---@field has fun(self, key: any): boolean
---@field delete fun(self, key: any): boolean
---@field clear fun(self)
---@field pickWeighted fun(self, random: number): [any, any, table]?
---@field advance fun(self, ticks?: number): [any, any, table][]

---A map whose keys are objects of the game. An id from `records` works wherever its owner does.
---@class savescope.OwnerMap<Key>: { get: (fun(self, key: Key): any), has: (fun(self, key: Key): boolean), delete: (fun(self, key: Key): boolean), set: (fun(self, key: Key, value: any): savescope.OwnerMap<Key>), getAndSetDefault: (fun(self, key: Key, ...: any): any), keys: (fun(self): Key[]), entries: (fun(self): [Key, any][]) }
---@field size integer How many owners have data, here or elsewhere.
---@field clear fun(self)
---@field values fun(self): any[] # Of the owners that the game has now.
---@field records fun(self): [string, any][] # Every value with its owner's id, also where the owner is in another room.

---@class savescope.BackEnd
---@field openStorage? fun(self, setup: table)
---@field getItem fun(self, key: string): any
---@field setItem fun(self, key: string, value: any)
---@field removeItem fun(self, key: string)
---@field clear fun(self)
---@field size fun(self): integer
---@field key fun(self, index: integer): string?
---@field deleteStorage fun(self)

---@class savescope.Storage
---@field clear fun(self)
---@field size fun(self): integer
---@field key fun(self, index: integer): string? Counts from 0.
---@field entries fun(self): [string, any][]
---@field deleteStorage fun(self)
---@field addDefault fun(self, values: table<string, any>)
---@field setDefault fun(self, values: table<string, any>)
---@field getDefault fun(self): table<string, any>
---@field clearDefault fun(self)
---@field [string] any

---@class savescope.Host
---@field read fun(): string?
---@field write fun(text: string)
---@field log fun(line: string)
---@field valueTypes? table[]

---@class savescope.Mod
---@field saveDataManager fun(self, key: string, v: savescope.SaveData, save?: (false|savescope.Options|fun(): boolean)) # Registers a feature.
---@field saveDataManagerLoad fun(self) # Reads the file now.
---@field saveDataManagerSave fun(self) # Writes the file now.
---@field saveDataManagerEnsureLoaded fun(self) # Reads the file unless the features hold the current slot's data.
---@field saveDataManagerReset fun(self, key: string, scope: savescope.Scope) # Puts one scope back to its defaults.
---@field saveDataManagerRemove fun(self, key: string) # Stops managing a feature. Its stored data stays.
---@field saveDataManagerDelete fun(self, key: string) # Deletes what is stored under a key.
---@field saveDataManagerRegisterClass fun(self, ...: table) # Makes classes known, so that a load can give their instances back.
---@field saveDataManagerImport fun(self, importer: (fun(text: string, parsed: any))) # Takes over a file in the mod's own old format.
---@field saveDataManagerOn fun(self, event: "beforeSave"|"afterLoad"|"afterReset"|"afterRewind"|"problem", subscriber: function): fun() # Subscribes to an event. Returns a function that ends the subscription.
---@field saveDataManagerProblems fun(self): savescope.Problem[] # The latest problems, oldest first.
---@field saveDataManagerKeptTexts fun(self): savescope.KeptText[] # What the file holds that could not be loaded.
---@field saveDataManagerDiscardKeptTexts fun(self) # Drops the kept texts from the file.
---@field saveDataManagerSetGlobal fun(self) # Sets the global g to the live features.
---@field saveDataManagerInMenu fun(self): boolean # True outside a run.
---@field saveDataManagerLogSubscribers fun(self) # Logs the registered keys.
---@field saveDataManagerConsole fun(self, name: string) # Adds a console command for the save data.
---@field [string] any

---@class savescope
---@field SaveDataKey { PERSISTENT: "persistent", RUN: "run", LEVEL: "level", ROOM: "room" }
---@field saveDataManager fun(key: string, v: savescope.SaveData, save?: (false|savescope.Options|fun(): boolean)) # Registers a feature.
---@field saveDataManagerLoad fun() # Reads the file now.
---@field saveDataManagerSave fun() # Writes the file now.
---@field saveDataManagerEnsureLoaded fun() # Reads the file unless the features hold the current slot's data.
---@field saveDataManagerReset fun(key: string, scope: savescope.Scope) # Puts one scope back to its defaults.
---@field saveDataManagerRemove fun(key: string) # Stops managing a feature. Its stored data stays.
---@field saveDataManagerDelete fun(key: string) # Deletes what is stored under a key.
---@field saveDataManagerRegisterClass fun(...: table) # Makes classes known, so that a load can give their instances back.
---@field saveDataManagerImport fun(importer: (fun(text: string, parsed: any))) # Takes over a file in the mod's own old format.
---@field saveDataManagerOn fun(event: "beforeSave"|"afterLoad"|"afterReset"|"afterRewind"|"problem", subscriber: function): fun() # Subscribes to an event. Returns a function that ends the subscription.
---@field saveDataManagerProblems fun(): savescope.Problem[] # The latest problems, oldest first.
---@field saveDataManagerKeptTexts fun(): savescope.KeptText[] # What the file holds that could not be loaded.
---@field saveDataManagerDiscardKeptTexts fun() # Drops the kept texts from the file.
---@field saveDataManagerSetGlobal fun() # Sets the global g to the live features.
---@field saveDataManagerInMenu fun(): boolean # True outside a run.
---@field saveDataManagerLogSubscribers fun() # Logs the registered keys.
---@field saveDataManagerConsole fun(name: string) # Adds a console command for the save data.
local savescope = {}

---Adds the saveDataManager methods to a mod. Call it once, before the mod adds callbacks.
---@param mod table What RegisterMod returns.
---@param options? { autosave?: boolean } With autosave false, no door writes the file.
---@return savescope.Mod
function savescope.initSaveDataManager(mod, options) end

---The same manager for another game.
---@param host savescope.Host
---@return savescope.Mod
function savescope.createSaveDataManager(host) end

---The MenuProvider for Dead Sea Scrolls' dssmenucore.init. Its settings are saved as the feature "deadSeaScrolls".
---@param mod table The mod that initSaveDataManager returns.
---@return table<string, function>
function savescope.createDeadSeaScrollsProvider(mod) end

---A copy of anything that can be saved.
---@generic T
---@param value T
---@return T
function savescope.deepCopy(value) end

---@param entries? [any, any][]
---@return savescope.Map
function savescope.newMap(entries) end

---@param members? any[]
---@return savescope.Set
function savescope.newSet(members) end

---@param default boolean|number|string|fun(...): any
---@param entries? [any, any][]
---@return savescope.DefaultMap
function savescope.newDefaultMap(default, entries) end

---@param entries? [any, any][]
---@return savescope.GuardedMap
function savescope.newGuardedMap(entries) end

---A map that keeps every key, and gains those that an update adds.
---@param values table<string|number, any>
---@return savescope.GuardedMap
function savescope.newTotalMap(values) end

---@param entries? [any, any, table][]
---@return savescope.MetadataMap
function savescope.newMetadataMap(entries) end

---Data for each player.
---@param default boolean|number|string|fun(...): any
---@return savescope.OwnerMap<EntityPlayer>
function savescope.newPlayerMap(default) end

---Data for each entity. Familiars, pickups and slot machines keep theirs when they come back.
---@param default boolean|number|string|fun(...): any
---@param options? { endsOnReroll?: boolean }
---@return savescope.OwnerMap<Entity>
function savescope.newEntityMap(default, options) end

---Data for each room of the floor.
---@param default boolean|number|string|fun(...): any
---@return savescope.OwnerMap<RoomDescriptor>
function savescope.newRoomMap(default) end

---Data for each tile of each room.
---@param default boolean|number|string|fun(...): any
---@return savescope.OwnerMap<GridEntity>
function savescope.newGridMap(default) end

---Takes over a save file of IsaacSaveManager. Call it once v is registered.
---@param mod table The mod that initSaveDataManager returns.
---@param v table A feature's v, or a table of several.
---@param plan table<string, string> By the path of a field in v, the area that fills it: `{ level = "floor", ["run.total"] = "run.coins" }`.
---@param after? fun(text: string, parsed: any) Runs afterwards, and for a file in any other format.
function savescope.importIsaacSaveManager(mod, v, plan, after) end

---Loops in order: `for key, value in savescope.entries(map)`.
---@param collection savescope.Map|savescope.Set|savescope.MetadataMap|savescope.OwnerMap<any>
---@return fun(): any, any, table?
function savescope.entries(collection) end

---A key-value store whose keys are its fields.
---@param setup { use: savescope.BackEnd, name?: string, asyncMode?: boolean, [string]: any }
---@return savescope.Storage
function savescope.createStorage(setup) end

---A back end in memory.
---@return savescope.BackEnd
function savescope.newMapInterface() end

---A back end in the mod's save file.
---@param mod savescope.Mod
---@param key? string The feature that holds the store, in the place of its name.
---@return savescope.BackEnd
function savescope.newSaveDataInterface(mod, key) end

---Whether a store can have this key.
---@param key string
---@return boolean
function savescope.keyIsNotBanned(key) end

return savescope
